#include "simulation/safety_stories.h"

#include "capture/pcapng_writer.h"
#include "simulation/bus_story.h"
#include "simulation/fsoe_plant.h"
#include "simulation/profisafe_plant.h"

#include <QFileInfo>

#include <map>
#include <random>

namespace busproof {

using namespace std::chrono_literals;
using namespace profisafe;

namespace {

constexpr Timestamp storyStart = std::chrono::sys_days(std::chrono::year(2026) / 1 / 5) + 8h;

class MemoryStore final : public IParStore {
public:
    Result<ByteBuffer> latest(std::uint16_t address) override { return m_blocks[address]; }
    Result<> keep(std::uint16_t address, Bytes block) override
    {
        m_blocks[address] = copyOf(block);
        return {};
    }

private:
    std::map<std::uint16_t, ByteBuffer> m_blocks;
};

Result<QStringList> playProfisafe(const Order& order, const PacketSink& sink)
{
    const auto seconds = order.number("duration", 3, 1, 36'000);
    const auto watchdog = order.number("watchdog", 100, 15, 2000);
    if (!seconds || !watchdog) {
        return failure(seconds ? watchdog.error() : seconds.error());
    }
    FRecord record = ProfisafePlant::usualRecord();
    record.set(FParameter::WdTime, static_cast<std::uint32_t>(*watchdog));
    record.set(FParameter::CrcLength,
               order["crc"] == u"32" ? crc_length::fourOctets : crc_length::threeOctets);
    ProfisafePlant plant(sink, storyStart, record);
    plant.startUp();
    const Duration third = fromSeconds(*seconds / 3);
    plant.run(third);
    plant.plant(static_cast<ChannelFault>(order.choice("fault")), order["from"] == u"host" ? host : fDevice);
    plant.run(std::max<Duration>(third, fromSeconds(*watchdog * 0.003)));
    QStringList lines{plant.wentFailSafe() ? Tr::tr("Both ends went to fail-safe values.")
                                           : Tr::tr("Process values flowed throughout.")};
    if (plant.host().asksOperator()) {
        plant.acknowledge();
        lines << Tr::tr("The operator acknowledged.");
    }
    plant.run(third);
    return lines << (plant.host().isFailSafe() ? Tr::tr("It ends with fail-safe values.")
                                               : Tr::tr("It ends with process values."));
}

Result<QStringList> playFsoe(const Order& order, const PacketSink& sink)
{
    const std::array numbers{order.number("duration", 1, 0.3, 36'000), order.number("watchdog", 100, 5, 2000),
                             order.number("connections", 2, 1, 1000)};
    if (const auto* wrong = std::ranges::find(numbers, false, &Result<double>::has_value);
        wrong != numbers.end()) {
        return failure(wrong->error());
    }
    const auto& [seconds, watchdog, count] = numbers;
    std::vector<fsoe::ConnectionSetup> setups = FsoePlant::usualSetups(static_cast<std::size_t>(*count));
    setups.front().watchdogMs = static_cast<std::uint16_t>(*watchdog);
    fsoe::ConnectionSetup ofSlave = setups.front();
    ofSlave.address = order["startup"] == u"address" ? 1 : ofSlave.address;
    ofSlave.application.resize(order["startup"] == u"length" ? 8 : 2);
    FsoePlant plant(sink, storyStart, setups, ofSlave);
    if (order["startup"] == u"parameter") {
        plant.slave().judge = [](std::uint16_t, Bytes) { return fsoe::InvalidApplicationParameter; };
    }
    plant.run(fromSeconds(*seconds / 2));
    plant.plant(static_cast<ChannelFault>(order.choice("fault")),
                order["from"] == u"master" ? fsoe::master : fsoe::slave);
    plant.run(fromSeconds(std::max(*seconds / 2, *watchdog * 0.004)));
    return QStringList{plant.wentFailSafe() ? Tr::tr("Both ends went to fail-safe values.")
                                            : Tr::tr("Process values flowed throughout."),
                       plant.exchangesProcessData() ? Tr::tr("It ends with process values.")
                                                    : Tr::tr("It ends with fail-safe values.")};
}

/// Each notification and transfer passes through its PROFIBUS encoding.
Result<> transferOnProfibus(const IParRequest& request, IParDevice& device, IParServer& server,
                            std::uint16_t address)
{
    auto next = server.notify(address, decodeStatusBlock(encodeStatusBlock(request, 1)).value(), {});
    while (next && *next) {
        IParTransfer transfer = **next;
        const auto overTheBus = [&] {
            return decodeProfibus(encodeProfibus(transfer, 1), transfer.segment.has_value()).value();
        };
        next = server.answered(
            device.serve(transfer.isWrite ? overTheBus() : transfer).map([&](const ByteBuffer& read) {
                transfer.data = read;
                return overTheBus().data;
            }),
            {});
    }
    return next.map([](const auto&) {});
}

Result<QStringList> playIPar(const Order& order, const PacketSink& sink, IParStore& store)
{
    const bool isProfibus = order["bus"] == u"profibus";
    const auto size = order.number("size", 2000, 4, largestIParBlock);
    if (!size) {
        return failure(size.error());
    }
    ByteBuffer block(static_cast<std::size_t>(*size));
    std::ranges::generate(block, [random = std::minstd_rand(static_cast<unsigned>(block.size()))]() mutable {
        return static_cast<std::uint8_t>(random() >> 8);
    });
    FRecord record = ProfisafePlant::usualRecord();
    record.set(FParameter::BlockId, 1);
    record.set(FParameter::IParCrc, IParDevice::signatureOf(block));
    ProfisafePlant plant(sink, storyStart, record);
    IParServer server(store);
    const auto transfer = [&](const IParRequest& request, IParDevice& device) {
        return isProfibus ? transferOnProfibus(request, device, server, 10)
                          : plant.transferIParameters(request, device, server);
    };
    IParDevice first(ProfisafePlant::iParIndex, isProfibus ? 234 : 0);
    IParDevice replacement = first;
    plant.startUp();
    plant.run(500ms);
    return transfer(first.commission(block, plant.now()), first)
        .and_then([&] {
            plant.run(500ms);
            plant.unplug();
            plant.run(2s);
            plant.startUp();
            plant.run(4ms);
            return transfer(replacement
                                .start(record.value(FParameter::IParCrc),
                                       static_cast<std::uint32_t>(block.size()), plant.now())
                                .value(),
                            replacement);
        })
        .map([&] {
            plant.run(500ms);
            return QStringList{
                Tr::tr("The device at F-address 10 was commissioned, and its %1 octets were saved.")
                    .arg(block.size()),
                Tr::tr("It was replaced, and the new one was restored."),
                (replacement.fits() ? Tr::tr("Its iParameters agree with F_iPar_CRC %1.")
                                    : Tr::tr("Its iParameters do not agree with F_iPar_CRC %1."))
                    .arg(hexText(record.value(FParameter::IParCrc), 8))};
        });
}

} // namespace

std::span<const Verb> storyVerbs()
{
    using enum OrderParameter::Need;
    static const OrderParameter output{"output", Tr::phrase("The capture to write"), Required};
    static const OrderParameter fault{"fault", Tr::phrase("Fault"), Optional, channelFaultKeys()};
    static const OrderParameter duration{"duration", Tr::phrase("Duration, s")};
    static const OrderParameter watchdog{"watchdog", Tr::phrase("Watchdog time, ms")};
    static const std::vector<Verb> verbs{
        {"profisafe",
         Tr::phrase("A PROFIsafe connection over a faulty channel"),
         {output,
          fault,
          {"from", Tr::phrase("In the PDUs of the"), Optional, {"device", "host"}},
          duration,
          watchdog,
          {"crc", Tr::phrase("Bits of CRC2"), Optional, {"24", "32"}}}},
        {"fsoe",
         Tr::phrase("FSoE connections over a faulty channel"),
         {output,
          fault,
          {"from", Tr::phrase("In the PDUs of the"), Optional, {"slave", "master"}},
          duration,
          watchdog,
          {"startup",
           Tr::phrase("What the slave refuses"),
           Optional,
           {"nothing", "address", "length", "parameter"}},
          {"connections", Tr::phrase("Connections")}}},
        busStoryVerb(),
        {"ipar",
         Tr::phrase("The iPar-server: save, replace the device, restore"),
         {{"output", Tr::phrase("The capture to write")},
          {"bus", Tr::phrase("Bus"), Optional, {"profinet", "profibus"}},
          {"size", Tr::phrase("Octets of iParameters")}}}};
    return verbs;
}

Result<StoryResult> playStory(const Order& order, IParStore* archive)
{
    const QString path = order["output"];
    const auto ofBus = [&](const char* bus) {
        return (path.endsWith(".pcapng") ? path.chopped(7) : path) + u'-' + bus + ".pcapng";
    };
    StoryResult result{.captures = order.is("bus") ? QStringList{ofBus("A"), ofBus("B")} : QStringList{path}};
    result.captures.resize(path.isEmpty() ? 0 : result.captures.size());
    for (const QString& capture : std::as_const(result.captures)) {
        if (QFileInfo(capture).size() > 0) {
            return failure(capture, Tr::tr("exists already, and may be a real capture; choose another name"));
        }
    }
    if (!path.isEmpty() && order["bus"] == u"profibus") {
        return failure(path, Tr::tr("PROFIBUS has no capture; leave the output out"));
    }
    // Made with the first packet, so that a refused order leaves no file.
    std::map<qsizetype, PcapngWriter> files;
    const auto sinkOf = [&](qsizetype index) -> PacketSink {
        return [&, index](Timestamp time, const ByteBuffer& packet) {
            if (!path.isEmpty()) {
                files.try_emplace(index, result.captures[index]).first->second.add(time, packet);
            }
        };
    };
    MemoryStore memory;
    const auto play = [&] {
        if (order.is("bus")) {
            return playBusStory(order, {sinkOf(0), sinkOf(1)}, storyStart, result.figures);
        }
        const auto playSafety = order.is("fsoe") ? playFsoe : playProfisafe;
        return order.is("ipar") ? playIPar(order, sinkOf(0), archive != nullptr ? *archive : memory)
                                : playSafety(order, sinkOf(0));
    };
    Result<> played = play().map([&](const QStringList& lines) { result.lines = lines; });
    for (auto& entry : files) {
        played = played.and_then([&] { return entry.second.flush(); });
    }
    return played.map([&] { return result; });
}

} // namespace busproof
