#include "fsoe/connection_monitor.h"
#include "fsoe/reset_causes.h"

namespace busproof::fsoe {
namespace {

Field dissectPdu(Bytes octets, Side sender)
{
    Field root{"fsoe", "FSoE", {}, std::nullopt, 0, octets.size()};
    if (!isPduSize(octets.size())) {
        return root;
    }
    const Pdu pdu{octets};
    const QString command = qString(commandName(pdu.command()));
    root.addNumber("command", Tr::tr("Command"), octets[0], 0, 1, command);
    const std::size_t width = std::min<std::size_t>(pdu.dataSize(), 2);
    for (std::size_t at = 1; at + 2 < octets.size(); at += width + 2) {
        root.addText("data", Tr::tr("Safety data"), qString(toHex(octets.subspan(at, width))), at, width);
        root.addText("crc", QStringLiteral("CRC_%1").arg(at / 4), hexText(pdu.wordAt(at + width), 4),
                     at + width, 2);
    }
    root.addNumber("connection_id", Tr::tr("Connection id"), pdu.connectionId(), octets.size() - 2, 2);
    root.text = QStringLiteral("%1 %2: %3 %4")
                    .arg(roles[sender].text(), QString::number(pdu.connectionId()), command,
                         qString(pdu.command() == Command::Reset ? std::string(resetCause(pdu.dataAt(0)).name)
                                                                 : hexExcerpt(pdu.data())));
    return root;
}

PointDescription describeFsoePoint(PointKey key, const Reading& reading)
{
    if (key.area > SlaveCommand) {
        return {key.area == SafeOutputs ? Tr::tr("output") : Tr::tr("input"), numberText(reading.value)};
    }
    const auto command = static_cast<Command>(static_cast<int>(reading.value));
    return {Tr::tr("command"), qString(commandName(command)), {}, command == Command::ProcessData};
}

} // namespace

const Protocol& protocol()
{
    static constexpr auto counters =
        std::to_array<CounterLabel>({{"crc_good", Tr::phrase("PDUs with a good CRC")},
                                     {"crc_bad", Tr::phrase("PDUs with a bad CRC")},
                                     {"crc_unchecked", Tr::phrase("PDUs whose CRC was not checked")},
                                     {"resets", Tr::phrase("First resets")},
                                     {"longest_cycle_us", Tr::phrase("Longest cycle")},
                                     {"copy_delay_us", Tr::phrase("Delay of a PDU's copy")},
                                     {"master_number", Tr::phrase("Master's last sequence number")},
                                     {"slave_number", Tr::phrase("Slave's last sequence number")}});
    static constexpr auto facts =
        std::to_array<CounterLabel>({{"connection_id", Tr::phrase("Connection id")},
                                     {"address", Tr::phrase("Slave address")},
                                     {"watchdog_ms", Tr::phrase("Watchdog time, ms")},
                                     {"parameters", Tr::phrase("Application parameters")},
                                     {"master_length", Tr::phrase("Length of the master's PDU")},
                                     {"slave_length", Tr::phrase("Length of the slave's PDU")},
                                     {"led", Tr::phrase("The slave's LED should show")},
                                     {"roles", Tr::phrase("Roles")}});
    static constexpr Phrase notFollowed = Tr::phrase("no PDU could be followed");
    static constexpr auto checks = std::to_array<CheckRule>(
        {{Tr::phrase("The CRC chain and the sequence numbers are right"), "fsoe.crc", "crc_good",
          notFollowed},
         {Tr::phrase("The watchdog does not run out"), "fsoe.watchdog", "longest_cycle_us",
          Tr::phrase("it never exchanged data")},
         {Tr::phrase("It is not reset"), "fsoe.reset", "crc_good", notFollowed},
         {Tr::phrase("The parameters are those of the project"), "fsoe.parameters_differ", "blocks_compared",
          Tr::phrase("it takes the start-up, and the slave in the project with all its values")}});
    static const Protocol description{
        .key = "fsoe",
        .framing = "fsoe",
        .name = Tr::phrase("FSoE"),
        .roles = roles,
        .staysConnected = true,
        .isPolled = true,
        .counters = counters,
        .checks = checks,
        .dialogueCounter = "crc_good",
        .summarise = [](Bytes pdu, Side sender) { return dissectPdu(pdu, sender).text; },
        .dissect = dissectPdu,
        .describePoint = describeFsoePoint,
        .factLabels = facts,
        .lastStateArea = SlaveCommand,
    };
    return description;
}

} // namespace busproof::fsoe
