#include "iec104/protocol.h"

#include "iec104/apdu.h"
#include "iec104/asdu.h"
#include "iec104/causes.h"
#include "iec104/frame_fields.h"
#include "iec104/roles.h"

namespace busproof::iec104 {
namespace {

constexpr std::uint16_t usualPort = 2404;

/// What one direction's octets say for this protocol.
struct Testimony {
    int goodFrames = 0;
    int otherFrames = 0;
    std::size_t framedOctets = 0;
    int startsAsOutstation = 0; ///< Above 0 if STARTDT shows it to be the outstation, below if the master.
    int talksAsOutstation = 0;  ///< The same, by the causes it sends.
};

void hear(Testimony& testimony, Bytes frame)
{
    testimony.framedOctets += frame.size();
    const auto apdu = decodeApdu(frame);
    const auto asdu = decodeAsdu(apdu ? apdu->asdu : Bytes());
    if (!apdu || (apdu->format == Format::I && (!asdu || asdu->objectCount() == 0))) {
        ++testimony.otherFrames;
        return;
    }
    ++testimony.goodFrames;
    if (apdu->format == Format::U) {
        testimony.startsAsOutstation +=
            apdu->function == UFunction::StartCon || apdu->function == UFunction::StopCon ? 1 : 0;
        testimony.startsAsOutstation -=
            apdu->function == UFunction::StartAct || apdu->function == UFunction::StopAct ? 1 : 0;
    } else if (apdu->format == Format::I) {
        const std::uint8_t why = asdu->header.cause;
        const bool requests =
            why == cause::activation || why == cause::deactivation || asdu->header.type == type_id::read;
        testimony.talksAsOutstation += requests ? -1 : 1;
    }
}

Testimony testimonyOf(Bytes octets, bool fromStart)
{
    Testimony testimony;
    ApduMeasure measure;
    StreamFramer(fromStart).feed(
        octets, measure, [&](Bytes frame) { hear(testimony, frame); }, [](Bytes, bool) {});
    return testimony;
}

std::optional<Side> outstationOf(const StreamSample& sample, const Testimony& a, const Testimony& b)
{
    if (a.startsAsOutstation != b.startsAsOutstation) {
        return a.startsAsOutstation > b.startsAsOutstation ? Side::A : Side::B;
    }
    if ((sample.ports.a == usualPort) != (sample.ports.b == usualPort)) {
        return sample.ports.a == usualPort ? Side::A : Side::B;
    }
    if (sample.opener) {
        return opposite(*sample.opener);
    }
    if (a.talksAsOutstation != b.talksAsOutstation) {
        return a.talksAsOutstation > b.talksAsOutstation ? Side::A : Side::B;
    }
    // Only acknowledgements and test frames so far: wait for more while there is room.
    if (!sample.complete && a.goodFrames + b.goodFrames < 16) {
        return std::nullopt;
    }
    return sample.ports.a < sample.ports.b ? Side::A : Side::B;
}

std::optional<Side> recognise(const StreamSample& sample)
{
    const Testimony a = testimonyOf(sample.octets.a, sample.fromStart);
    const Testimony b = testimonyOf(sample.octets.b, sample.fromStart);
    const int good = a.goodFrames + b.goodFrames;
    const std::size_t unexplained =
        sample.octets.a.size() + sample.octets.b.size() - a.framedOctets - b.framedOctets;
    const bool onUsualPort = sample.ports.a == usualPort || sample.ports.b == usualPort;

    // Elsewhere, frames inside other data (a capture being downloaded, say) must not pass for a link.
    const std::size_t framed = a.framedOctets + b.framedOctets;
    const bool convincing = (good >= 1 && unexplained == 0) || (good >= 3 && framed > 2 * unexplained);
    const bool likely =
        good >= 1 || (sample.complete && unexplained == 0 && a.otherFrames + b.otherFrames > 0);
    if (!convincing && !(onUsualPort && likely)) {
        return std::nullopt;
    }

    return outstationOf(sample, a, b);
}

PointDescription describePoint(PointKey key, const Reading& reading)
{
    const AsduType* type = findType(key.area);
    return {type != nullptr ? type->meaning.text() : QString(), valueText(reading.type, reading.value),
            qualityText(reading.quality)};
}

constexpr auto counterLabels = std::to_array<CounterLabel>({
    {"i_frames", Tr::phrase("I-frames")},
    {"s_frames", Tr::phrase("S-frames")},
    {"u_frames", Tr::phrase("U-frames")},
    {"objects", Tr::phrase("Objects")},
    {"interrogations", Tr::phrase("Interrogations")},
    {"commands", Tr::phrase("Commands")},
    {"refusals", Tr::phrase("Refusals")},
    {"malformed", Tr::phrase("Malformed frames")},
    {"most_unacknowledged", Tr::phrase("Most frames unacknowledged (k)")},
    {"most_acknowledged_at_once", Tr::phrase("Most frames acknowledged at once (w)")},
    {"longest_ack_wait_us", Tr::phrase("Longest wait for an acknowledgement (t1, t2)")},
    {"longest_silence_us", Tr::phrase("Longest silence (t3)")},
    {"types", Tr::phrase("Type")},
});

constexpr Phrase nothingAcknowledged = Tr::phrase("no frame was seen to be acknowledged");
constexpr Phrase notAgreed = Tr::phrase("needs the agreed value, and traffic that tests it");

constexpr auto checkRules = std::to_array<CheckRule>({
    {Tr::phrase("Frames are well formed"), "iec104.malformed", "frames",
     Tr::phrase("no whole frame was seen")},
    {Tr::phrase("Data flows only while started"), "iec104.not_started", "start_checks",
     Tr::phrase("STARTDT followed by data was not seen")},
    {Tr::phrase("Sequence numbers run on"), "iec104.sequence", "sequence_checks",
     Tr::phrase("too few I-frames were seen")},
    {Tr::phrase("Acknowledgements fit"), "iec104.bad_ack", "ack_checks", nothingAcknowledged},
    {Tr::phrase("Window k is kept"), "iec104.k_exceeded", "k_checks", nothingAcknowledged},
    {Tr::phrase("Answers come within t1"), "iec104.t1_expired", "t1_checks", nothingAcknowledged},
    {Tr::phrase("Acknowledged after w frames"), "iec104.w_exceeded", "w_checks", notAgreed},
    {Tr::phrase("Acknowledged within t2"), "iec104.t2_exceeded", "t2_checks", notAgreed},
    {Tr::phrase("Idle link is tested after t3"), "iec104.t3_exceeded", "t3_checks", notAgreed},
    {Tr::phrase("Interrogations finish"), "iec104.interrogation_unfinished", "interrogations_finished",
     Tr::phrase("no whole interrogation was seen")},
    {Tr::phrase("Commands are answered"), "iec104.command_unanswered", "commands_answered",
     Tr::phrase("no command with its answer was seen")},
    {Tr::phrase("Requests are accepted"), "iec104.command_rejected", "confirmations",
     Tr::phrase("no request with its answer was seen")},
});

constexpr Protocol description{
    .key = "iec104",
    .framing = "iec104",
    .name = Tr::phrase("IEC 104"),
    .roles = roles,
    .stationLabel = Tr::phrase("Common address"),
    .usualPort = usualPort,
    .staysConnected = true,
    .qualityFlaws = quality::flaws,
    .counters = counterLabels,
    .checks = checkRules,
    .dialogueCounter = "t1_checks",
    .recognise = recognise,
    .summarise = summariseFrame,
    .dissect = dissectFrame,
    .facts = frameFacts,
    .typeName = typeText,
    .describePoint = describePoint,
};

} // namespace

const Protocol& protocol()
{
    return description;
}

} // namespace busproof::iec104
