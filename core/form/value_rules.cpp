#include "form/value_rules.h"

#include "iec104/causes.h"

#include <cmath>

namespace busproof::form {
namespace {

constexpr std::size_t mostRememberedObjects = 200'000;

bool hasSameQuality(const Reading& first, const Reading& second)
{
    constexpr auto ofTimeTag =
        iec104::quality::timeSubstituted | iec104::quality::timeInvalid | iec104::quality::summerTime;
    return ((first.quality ^ second.quality) & ~ofTimeTag) == 0;
}

bool isSameState(const Reading& first, const Reading& second)
{
    return first.value == second.value && hasSameQuality(first, second);
}

} // namespace

void ValueRules::receive(const Sent& sent)
{
    using namespace iec104;
    const AsduType& type = *sent.asdu.type;
    const int cause = sent.asdu.header.cause;
    if (type.id == type_id::endOfInitialization) {
        gap();
    } else if (type.id == 103) {
        m_clockSet = sent.at.packet;
    } else if (type.id == type_id::interrogation && cause == cause::activation) {
        m_interrogated = sent.at.packet;
    } else if (type.id >= 110 && type.id <= 113) {
        m_judgesDeadbands = false; // Parameters may have replaced those of the form.
    }
    if (!type.isProcessValue()) {
        return;
    }
    if (type.hasFullTimeTag() && m_agreement.demands("rule.time_tags") &&
        m_referee.breaks("rule.time_tags", cause == cause::spontaneous || cause == cause::request, sent.at)) {
        m_referee.report(formFinding("time_tag"), sent, cellKey(type.id, cause));
    }
    for (std::size_t index = 0; index < sent.asdu.objectCount(); ++index) {
        const InformationObject object = sent.asdu.object(index);
        if (m_judgesQuality) {
            judgeQuality(sent, object);
        }
        // Counters and protection events may well repeat their value.
        if ((m_judgesChanges || m_judgesDeadbands || m_judgesOrder) &&
            (type.family < 15 || type.family > 19)) {
            Reading now = readingOf(type, object);
            now.type = type.id;
            follow(sent, object.address, now);
        }
    }
}

void ValueRules::judgeQuality(const Sent& sent, const iec104::InformationObject& object)
{
    using namespace iec104;
    for (std::size_t index = 0; index < sent.asdu.type->elementCount; ++index) {
        const Element element = sent.asdu.type->elements()[index];
        if (element != Element::SIQ && element != Element::DIQ && element != Element::QDS) {
            continue;
        }
        const std::uint64_t octet = object.elements.at(index);
        const std::uint64_t flags = octet & 0xF0;
        const bool isMixed = (flags & (quality::invalid | quality::notTopical)) != 0 &&
                             flags != quality::invalid && flags != quality::notTopical;
        const bool hasReserved = (octet & (element == Element::DIQ ? 0x0C : 0x0E)) != 0;
        if (m_referee.breaks("rule.quality", !isMixed && !hasReserved, sent.at)) {
            m_referee.report(formFinding("quality"), sent, object.address,
                             {{"address", object.address}, {"quality", hexText(octet, 2)}});
        }
    }
}

void ValueRules::follow(const Sent& sent, std::uint32_t address, const Reading& now)
{
    if (m_last.size() >= mostRememberedObjects) {
        gap();
    }
    const std::uint64_t key = objectKey(sent.asdu.header.commonAddress, address) << 8 |
                              sent.asdu.type->family << 1U | static_cast<unsigned>(sent.sender);
    const auto [known, isNew] = m_last.try_emplace(key);
    History& last = known->second;
    const bool isSpontaneous = sent.asdu.header.cause == iec104::cause::spontaneous;
    // Another type is the second half of a double transmission.
    if (last.change && isSpontaneous && last.change->type == now.type) {
        judgeChange(sent, address, now, last);
    }
    if (m_judgesOrder) {
        judgeOrder(sent, address, now, last);
    }
    if (isSpontaneous) {
        last.beforeChange = isNew ? std::nullopt : std::optional(last.sent.value);
        last.change = now;
        last.changePacket = sent.at.packet;
    }
    last.sent = now;
}

// An interrogation may overtake a queued change, so a value must be too near to both to be at fault.
void ValueRules::judgeChange(const Sent& sent, std::uint32_t address, const Reading& now, const History& last)
{
    const Reading change = last.change.value_or(last.sent);
    const bool isRepeat = isSameState(now, change) && isSameState(now, last.sent);
    if (m_judgesChanges && m_referee.breaks("rule.changes", !isRepeat, sent.at)) {
        m_referee.report(formFinding("no_change"), sent, address, {{"address", address}}, last.changePacket);
        return;
    }
    const int family = sent.asdu.type->family;
    const Signal* signal = m_judgesDeadbands && (family == 11 || family == 13)
                               ? m_agreement.find(sent.asdu.header.commonAddress, address, now.type, false)
                               : nullptr;
    if (signal == nullptr || !signal->deadband) {
        return;
    }
    const double deadband = *signal->deadband;
    const auto isNear = [&](const Reading& earlier) {
        const double rounding = family == 13 ? std::abs(now.value) * 1e-6 : 1e-9;
        return hasSameQuality(now, earlier) &&
               std::abs(signal->scaled(now.type, now.value - earlier.value)) + rounding < deadband;
    };
    if (m_referee.breaks("rule.deadbands", !isNear(change) || !isNear(last.sent), sent.at)) {
        m_referee.report(formFinding("deadband"), sent, address,
                         {{"address", address},
                          {"value", numberText(signal->scaled(now.type, now.value))},
                          {"before", numberText(signal->scaled(now.type, last.sent.value))},
                          {"deadband", numberText(deadband)}},
                         last.changePacket);
    }
}

void ValueRules::judgeOrder(const Sent& sent, std::uint32_t address, const Reading& now, const History& last)
{
    using namespace iec104;
    if (!last.change) {
        return;
    }
    const Reading& change = *last.change;
    const bool isSameClock = last.changePacket > m_clockSet &&
                             ((now.quality | change.quality) & quality::timeInvalid) == 0 &&
                             ((now.quality ^ change.quality) & quality::summerTime) == 0;
    if (now.deviceTime && change.deviceTime && isSameClock &&
        m_referee.breaks("rule.order", *now.deviceTime >= *change.deviceTime, sent.at)) {
        m_referee.report(formFinding("order"), sent, address,
                         {{"address", address}, {"step", *change.deviceTime - *now.deviceTime}},
                         last.changePacket);
    }
    const bool wasOvertaken = columnOf(sent.asdu.header.cause) == cause::stationInterrogation &&
                              m_interrogated != 0 && last.changePacket > m_interrogated;
    if (wasOvertaken &&
        m_referee.breaks("rule.order", now.value == change.value || now.value != last.beforeChange,
                         sent.at)) {
        m_referee.report(formFinding("order", "interrogation"), sent, address, {{"address", address}},
                         last.changePacket);
    }
}

} // namespace busproof::form
