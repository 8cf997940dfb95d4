#include "modbus/protocol.h"

#include "modbus/frame_fields.h"
#include "modbus/roles.h"

namespace busproof::modbus {
namespace {

constexpr std::uint16_t modbusPort = 502;

/// How well a sample reads as Modbus with one side as its server.
struct Fit {
    int frames = 0;
    int knownFrames = 0; ///< With a function that we decode, and fields that agree.
    std::size_t framed = 0;
    std::size_t unexplained = 0;
};

Fit fitOf(Framing framing, const StreamSample& sample, Side serving)
{
    Fit fit;
    for (const Side side : bothSides) {
        const Side role = side == serving ? server : client;
        const auto onFrame = [&](Bytes frame) {
            const auto adu = decodeAdu(framing, frame);
            if (!adu) {
                return;
            }
            const auto pdu = decodePdu(adu->pdu, role);
            const Function* function = pdu ? findFunction(pdu->function) : nullptr;
            ++fit.frames;
            fit.knownFrames +=
                function != nullptr && (function->access != Access::Opaque || framing == Framing::Rtu) ? 1
                                                                                                       : 0;
            fit.framed += frame.size();
        };
        const auto measure = [&](Bytes rest, Footing footing) {
            return measureAdu(framing, role, rest, footing);
        };
        StreamFramer(sample.fromStart).feed(sample.octets[side], measure, onFrame, [](Bytes, bool) {});
    }
    fit.unexplained = sample.octets.a.size() + sample.octets.b.size() - fit.framed;
    return fit;
}

// A header of mostly zeros is weak evidence, so frames must explain most of the data. A CRC is strong.
bool isConvincing(Framing framing, const Fit& fit, bool complete)
{
    return (fit.knownFrames >= (complete ? 1 : 2) && fit.unexplained == 0) ||
           (fit.knownFrames >= 3 && fit.framed > 2 * fit.unexplained) ||
           (fit.knownFrames >= 4 && framing == Framing::Rtu);
}

bool isLikelyOnItsPort(const Fit& fit, bool complete)
{
    return (fit.frames >= 1 && fit.unexplained == 0) ||
           (fit.knownFrames >= 2 && fit.framed > fit.unexplained) ||
           (complete && fit.knownFrames >= 1 && 3 * fit.framed > fit.unexplained);
}

template <Framing Kind>
std::optional<Side> recognise(const StreamSample& sample)
{
    if ((sample.ports.a == modbusPort) != (sample.ports.b == modbusPort)) {
        const Side serving = sample.ports.a == modbusPort ? Side::A : Side::B;
        const Fit fit = fitOf(Kind, sample, serving);
        const bool likely =
            isLikelyOnItsPort(fit, sample.complete) || isConvincing(Kind, fit, sample.complete);
        return likely ? std::optional(serving) : std::nullopt;
    }
    const PerSide<Fit> fits{fitOf(Kind, sample, Side::A), fitOf(Kind, sample, Side::B)};
    const Side lowerPort = sample.ports.a < sample.ports.b ? Side::A : Side::B;
    Side serving = sample.opener ? opposite(*sample.opener) : lowerPort;
    // Some gateways dial in to their client. But values can look like a frame, so one is too little to say
    // so.
    const int againstIt = fits[opposite(serving)].knownFrames - fits[serving].knownFrames;
    if (againstIt >= 2 || (againstIt == 1 && sample.complete)) {
        serving = opposite(serving);
    }
    return isConvincing(Kind, fits[serving], sample.complete) ? std::optional(serving) : std::nullopt;
}

PointDescription describePoint(PointKey key, const Reading& reading)
{
    return {tableName(static_cast<Table>(key.area & 7)).text(), numberText(reading.value), {}};
}

constexpr auto counterLabels = std::to_array<CounterLabel>({
    {"requests", Tr::phrase("Requests")},
    {"responses", Tr::phrase("Normal answers")},
    {"exceptions", Tr::phrase("Exceptions")},
    {"lost", Tr::phrase("Requests not answered")},
    {"late", Tr::phrase("Late answers")},
    {"unmatched", Tr::phrase("Answers without a request")},
    {"malformed", Tr::phrase("Malformed frames")},
    {"request_functions", Tr::phrase("Requests with function")},
    {"exception_functions", Tr::phrase("Exceptions to function")},
});

constexpr Phrase nothingPaired = Tr::phrase("no request with its answer was seen");

constexpr auto checkRules = std::to_array<CheckRule>({
    {Tr::phrase("Frames are well formed"), "modbus.malformed", "frames",
     Tr::phrase("no whole frame was seen")},
    {Tr::phrase("Requests are answered"), "modbus.no_response", "paired", nothingPaired},
    {Tr::phrase("Answers come in time"), "modbus.late_response", "paired", nothingPaired},
    {Tr::phrase("Every answer has a request"), "modbus.unmatched_response", "paired", nothingPaired},
    {Tr::phrase("Answers fit their requests"), "modbus.wrong_response", "paired", nothingPaired},
    {Tr::phrase("Requests are accepted"), "modbus.exception", "paired", nothingPaired},
});

template <Framing Kind>
constexpr Protocol description{
    .key = "modbus",
    .framing = Kind == Framing::Tcp ? "modbus_tcp" : "modbus_rtu",
    .name = Kind == Framing::Tcp ? Tr::phrase("Modbus TCP") : Tr::phrase("Modbus RTU over TCP"),
    .roles = roles,
    .stationLabel = Tr::phrase("Unit id"),
    .usualPort = Kind == Framing::Tcp ? modbusPort : 0,
    .isPolled = true,
    .counters = counterLabels,
    .checks = checkRules,
    .dialogueCounter = "paired",
    .recognise = recognise<Kind>,
    .summarise = [](Bytes frame, Side sender) { return summariseFrame(Kind, frame, sender); },
    .dissect = [](Bytes frame, Side sender) { return dissectFrame(Kind, frame, sender); },
    .facts = [](Bytes frame, Side sender) { return frameFacts(Kind, frame, sender); },
    .typeName = [](int code) { return functionName(static_cast<std::uint8_t>(code)).text(); },
    .describePoint = describePoint,
};

} // namespace

const Protocol& protocol(Framing framing)
{
    return framing == Framing::Tcp ? description<Framing::Tcp> : description<Framing::Rtu>;
}

} // namespace busproof::modbus
