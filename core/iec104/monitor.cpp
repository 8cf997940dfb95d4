#include "iec104/monitor.h"

#include "base/catalogue/iec104_findings.h"
#include "iec104/causes.h"
#include "iec104/roles.h"
#include "iec104/time_tag.h"

namespace busproof::iec104 {

Monitor::Monitor(MonitorSink& sink, const LinkParameters& agreed, bool fromStart)
    : m_sink(sink),
      m_framers{StreamFramer(fromStart), StreamFramer(fromStart)},
      m_link(sink, agreed, fromStart),
      m_procedures(sink)
{}

void Monitor::receive(Side sender, Bytes octets, Moment at)
{
    const auto onLost = [&](Bytes rest, bool certain) {
        if (certain) {
            reportMalformed(sender, rest,
                            rest.front() == startOctet ? Tr::phrase("the length is not between 4 and 253")
                                                       : Tr::phrase("a frame had to begin here, with 68"),
                            at);
        }
        missFrames(sender);
    };
    m_framers[sender].feed(
        octets, m_measures[sender], [&](Bytes frame) { receiveFrame(sender, frame, at); }, onLost);
}

void Monitor::receiveFrame(Side sender, Bytes frame, Moment at)
{
    m_sink.frame(sender, frame, at);
    const auto apdu = decodeApdu(frame);
    if (!apdu) {
        reportMalformed(sender, frame, apdu.error(), at);
        missFrames(sender);
        return;
    }
    ++m_framesByFormat[static_cast<std::size_t>(apdu->format)];
    m_link.receive(sender, *apdu, at);
    if (apdu->format != Format::I) {
        return;
    }
    if (const auto asdu = decodeAsdu(apdu->asdu)) {
        receiveAsdu(sender, *asdu, at);
    } else {
        reportMalformed(sender, frame, asdu.error(), at);
        m_procedures.gap(sender);
    }
}

void Monitor::receiveAsdu(Side sender, const AsduView& asdu, Moment at)
{
    const AsduHeader& header = asdu.header;
    ++m_types[header.type];
    m_objects += static_cast<std::int64_t>(asdu.count);
    checkType(sender, asdu, at);
    m_procedures.receive(sender, asdu, at);

    // A test frame must not act on the process, and a refused one only mirrors what was sent.
    if (header.test || isRefusalCause(header.cause)) {
        return;
    }
    for (std::size_t index = 0; index < asdu.objectCount(); ++index) {
        const InformationObject object = asdu.object(index);
        Reading reading = readingOf(*asdu.type, object);
        if (!reading.deviceTime && asdu.type->hasFullTimeTag()) {
            checkTimeTag(sender, asdu, object, at);
        }
        if (asdu.type->isProcessValue()) {
            reading.type = header.type;
            reading.cause = header.cause;
            m_sink.value({header.commonAddress, asdu.type->family, object.address}, reading, at);
        }
    }
}

void Monitor::checkType(Side sender, const AsduView& asdu, Moment at)
{
    const AsduHeader& header = asdu.header;
    const auto report = [&](const FindingKind* kind, std::uint64_t subject) {
        m_sink.finding({kind,
                        at,
                        {{"sender", roles[sender]},
                         {"type", header.type},
                         {"type_name", typeName(header.type)},
                         {"cause", header.cause},
                         {"cause_name", causeName(header.cause)}},
                        subject});
    };
    if (isRefusalCause(header.cause)) {
        return;
    }
    if (asdu.type == nullptr) {
        if (typeName(header.type).empty()) {
            report(header.type >= type_id::firstPrivate ? iec104Finding("unknown_type", "private")
                                                        : iec104Finding("unknown_type"),
                   header.type);
        }
        return;
    }
    if (asdu.type->isSerialOnly()) {
        report(iec104Finding("nonstandard", "serial_type"), 0);
    } else if (!asdu.type->allows(header.cause) && header.cause < cause::firstPrivate) {
        report(iec104Finding("nonstandard", "cause"), header.cause);
    }
    if (header.sequence && !asdu.type->allowsSequence()) {
        report(iec104Finding("nonstandard", "sequence_bit"), 0);
    }
}

void Monitor::checkTimeTag(Side sender, const AsduView& asdu, const InformationObject& object, Moment at)
{
    const TimeTag tag = TimeTag::decode(object.elements[asdu.type->elementCount - 1]);
    // What an empty time means in the file services is not verified, so they are not judged.
    if (!tag.invalid && asdu.type->id < 120) {
        m_sink.finding({iec104Finding("bad_time"),
                        at,
                        {{"sender", roles[sender]},
                         {"time", tag.text()},
                         {"common_address", asdu.header.commonAddress},
                         {"address", object.address}},
                        asdu.header.commonAddress});
    }
}

void Monitor::reportMalformed(Side sender, Bytes octets, Phrase problem, Moment at)
{
    ++m_malformed;
    m_sink.finding({iec104Finding("malformed"),
                    at,
                    {{"sender", roles[sender]}, {"octets", hexExcerpt(octets)}, {"problem", problem}},
                    std::hash<std::string_view>()(problem.source) + static_cast<std::size_t>(sender)});
}

void Monitor::missFrames(Side sender)
{
    m_link.gap(sender);
    m_procedures.gap(sender);
}

void Monitor::gap(Side sender)
{
    m_framers[sender].interrupt();
    missFrames(sender);
}

void Monitor::bothSidesSeen()
{
    m_link.bothSidesSeen();
    m_procedures.bothSidesSeen();
}

void Monitor::advance(Timestamp now)
{
    m_link.advance(now);
    m_procedures.advance(m_closedAt.value_or(now));
}

void Monitor::closing(Side /*sender*/, Moment at)
{
    m_link.closing(at);
    m_closedAt = m_closedAt.value_or(at.time);
}

void Monitor::conclude(Timestamp now)
{
    advance(now);
    m_procedures.conclude(m_closedAt.value_or(now), m_closedAt.has_value());
}

void Monitor::addCounters(Counters& counters) const
{
    const auto [iFrames, sFrames, uFrames] = m_framesByFormat;
    counters.add("frames", iFrames + sFrames + uFrames);
    counters.add("i_frames", iFrames);
    counters.add("s_frames", sFrames);
    counters.add("u_frames", uFrames);
    counters.add("objects", m_objects);
    counters.add("malformed", m_malformed);
    counters.add("types", m_types);
    m_link.addCounters(counters);
    m_procedures.addCounters(counters);
}

} // namespace busproof::iec104
