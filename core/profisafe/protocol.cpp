#include "profisafe/protocol.h"

#include "profisafe/connection_monitor.h"

#include <QStringList>

namespace busproof::profisafe {

namespace {

constexpr auto counterLabels =
    std::to_array<CounterLabel>({{"crc_good", Tr::phrase("PDUs with a good CRC")},
                                 {"crc_bad", Tr::phrase("PDUs with a bad CRC")},
                                 {"crc_unchecked", Tr::phrase("PDUs whose CRC was not checked")},
                                 {"passivations", Tr::phrase("Passivations")},
                                 {"longest_cycle_us", Tr::phrase("Longest cycle")}});

constexpr auto factLabels = std::to_array<CounterLabel>({{"mode", Tr::phrase("Mode")},
                                                         {"source_address", {"F_Source_Add"}},
                                                         {"destination_address", {"F_Dest_Add"}},
                                                         {"watchdog_ms", {"F_WD_Time"}},
                                                         {"crc1", {"CRC1"}},
                                                         {"ipar_crc", {"F_iPar_CRC"}},
                                                         {"record", Tr::phrase("F-parameter record")},
                                                         {"module", Tr::phrase("Module in the plan")}});

constexpr auto checkRules = std::to_array<CheckRule>(
    {{Tr::phrase("The F-parameters fit their CRC1"), "profisafe.crc1", "records",
      Tr::phrase("the start-up was not captured")},
     {Tr::phrase("The F-parameters are those of the address plan"), "profisafe.parameters_differ",
      "records_compared", Tr::phrase("it takes the start-up, and the module in the project's plan")},
     {Tr::phrase("CRC2 and the consecutive number are right"), "profisafe.crc2", "crc_good",
      Tr::phrase("too few PDUs, or a mode other than V2.4, whose CRC2 is not known")},
     {Tr::phrase("New PDUs come within the watchdog time"), "profisafe.watchdog", "cycles_timed",
      Tr::phrase("the watchdog time is not known, or it never ran")},
     {Tr::phrase("It is not passivated"), "profisafe.passivated", "followed",
      Tr::phrase("no PDU could be followed")}});

template <std::size_t CrcSize>
Field dissectPdu(Bytes pdu, Side sender)
{
    Field root{"profisafe", "PROFIsafe", {}, std::nullopt, 0, pdu.size()};
    if (pdu.size() <= CrcSize) {
        return root;
    }
    const std::size_t size = pdu.size() - CrcSize - 1;
    root.addText("data", Tr::tr("Safety data"), qString(toHex(pdu.first(size))), 0, size);
    Field& flags = root.addNumber("flags", sender == host ? Tr::tr("Control octet") : Tr::tr("Status octet"),
                                  pdu[size], size, 1);
    QStringList words{roles[sender].text() + u' ' + qString(hexExcerpt(pdu.first(size)))};
    for (std::size_t bit = 0; bit < 8; ++bit) {
        if (const std::string_view name = bitNames[sender].at(bit);
            !name.empty() &&
            flags.addNumber(name, qString(name), pdu[size] >> bit & 1, size, 1).number == 1) {
            words << qString(name);
        }
    }
    root.addText("crc2", "CRC2", qString(toHex(pdu.last(CrcSize))), size + 1, CrcSize);
    root.text = words.join(", ");
    return root;
}

PointDescription describeSafetyPoint(PointKey key, const Reading& reading)
{
    const QStringList kinds{Tr::tr("control bit"), Tr::tr("status bit"), Tr::tr("output"), Tr::tr("input")};
    return {kinds.value(key.area - ControlBits), numberText(reading.value)};
}

template <std::size_t CrcSize>
constexpr Protocol description{
    .key = "profisafe",
    .framing = CrcSize == 3 ? "profisafe" : "profisafe32",
    .name = Tr::phrase("PROFIsafe"),
    .roles = roles,
    .staysConnected = true,
    .isPolled = true,
    .counters = counterLabels,
    .checks = checkRules,
    .dialogueCounter = "followed",
    .summarise = [](Bytes pdu, Side sender) { return dissectPdu<CrcSize>(pdu, sender).text; },
    .dissect = dissectPdu<CrcSize>,
    .describePoint = describeSafetyPoint,
    .factLabels = factLabels,
    .lastStateArea = StatusBits,
};

} // namespace

const Protocol& protocol(std::size_t crcSize)
{
    return crcSize == 3 ? description<3> : description<4>;
}

} // namespace busproof::profisafe
