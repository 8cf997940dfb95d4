#include "profisafe/number_tracker.h"

#include <utility>

namespace busproof::profisafe {

namespace {

/// Each agreeing step is worth 24 bits against chance.
constexpr int stepsToTrust = 3;
constexpr std::size_t mostHeldPdus = 12;

} // namespace

std::int32_t stepsBetween(ConsecutiveNumber from, ConsecutiveNumber to)
{
    return to == nextNumber(from) ? 1 : static_cast<std::int32_t>((to - from) << 8) >> 8;
}

std::optional<ConsecutiveNumber> NumberTracker::expectedFit(Bytes pdu) const
{
    if ((m_codec.flags(pdu) & (m_sender == host ? control::resetNumber : status::numberReset)) != 0) {
        return m_codec.fits(pdu, 0) ? std::optional<ConsecutiveNumber>(0) : std::nullopt;
    }
    for (const ConsecutiveNumber number :
         {nextNumber(m_number.value_or(powerOnNumber)), m_number.value_or(powerOnNumber), powerOnNumber}) {
        if (m_codec.fits(pdu, number)) {
            return number;
        }
    }
    // It may have counted on behind damaged PDUs and in a short hole.
    constexpr std::int64_t widestWindow = 256;
    const auto solved = m_number ? m_codec.solve(pdu) : std::nullopt;
    const std::int32_t ahead = solved ? stepsBetween(*m_number, *solved) : 0;
    return ahead > 0 && ahead <= std::min(1 + m_unjudged + m_missing, widestWindow) ? solved : std::nullopt;
}

std::pair<std::size_t, int> NumberTracker::agreeingTail() const
{
    std::size_t count = 1;
    int steps = 0;
    for (; count < m_held.size(); ++count) {
        const Held& later = m_held[m_held.size() - count];
        const Held& earlier = m_held[m_held.size() - count - 1];
        const bool toggles = ((m_codec.flags(later.pdu) ^ m_codec.flags(earlier.pdu)) & toggleBit) != 0;
        if (!earlier.solved ||
            !m_codec.fits(later.pdu, toggles ? nextNumber(*earlier.solved) : *earlier.solved)) {
            break;
        }
        steps += toggles ? 1 : 0;
    }
    return {count, steps};
}

void NumberTracker::releaseOldest(JudgedPdu::Verdict verdict)
{
    const Held held = std::move(m_held.front());
    m_held.pop_front();
    m_listener({held.at, held.pdu, verdict, held.solved,
                m_number ? std::optional(nextNumber(*m_number)) : std::nullopt, m_missing > 0});
}

// Without a lock, or after a hole, a PDU that nothing bears out is not known to be wrong.
void NumberTracker::releaseUnproven()
{
    const bool isCertain =
        m_number ? m_missing == 0 : m_unjudged > 2 * stepsToTrust && agreeingTail().first < m_held.size();
    while (!m_held.empty()) {
        releaseOldest(isCertain ? JudgedPdu::Verdict::Bad : JudgedPdu::Verdict::Unchecked);
    }
}

void NumberTracker::accept(Bytes pdu, Moment at, ConsecutiveNumber number)
{
    const bool isRestart = number == 0 || number == powerOnNumber;
    const std::int32_t steps = stepsBetween(m_number.value_or(number), number);
    m_listener({at, pdu, JudgedPdu::Verdict::Good, number,
                m_number ? std::optional(nextNumber(*m_number)) : std::nullopt, m_missing > 0,
                !isRestart && (steps < 0 || steps > 1 + m_unjudged)});
    m_number = number;
    m_missing = m_unjudged = 0;
}

void NumberTracker::add(Bytes pdu, Moment at)
{
    if (const auto number = expectedFit(pdu)) {
        const bool continues = m_number && *number != 0 && *number != powerOnNumber;
        while (continues && !m_held.empty()) {
            releaseOldest(JudgedPdu::Verdict::Bad);
        }
        releaseUnproven();
        return accept(pdu, at, *number);
    }
    m_held.push_back({at, copyOf(pdu), m_codec.solve(pdu)});
    ++m_unjudged;
    if (const auto [count, steps] = agreeingTail(); steps >= stepsToTrust) {
        const ConsecutiveNumber first = m_held[m_held.size() - count].solved.value_or(0);
        while (m_held.size() > count) {
            // One from before a hole or a damaged PDU is borne out by its number alone.
            const Held& oldest = m_held.front();
            const std::int32_t before = oldest.solved ? stepsBetween(*oldest.solved, first) : -1;
            if (before >= 0 && before <= std::ssize(m_held) + m_missing) {
                accept(oldest.pdu, oldest.at, *oldest.solved);
                m_missing = before;
                m_held.pop_front();
            } else {
                m_number = m_number.value_or(first - 1);
                releaseOldest(JudgedPdu::Verdict::Bad);
            }
        }
        m_unjudged -= static_cast<std::int64_t>(std::min<std::size_t>(count, m_unjudged));
        for (const Held& held : std::exchange(m_held, {})) {
            accept(held.pdu, held.at, held.solved.value_or(0));
        }
    } else if (m_held.size() > mostHeldPdus) {
        releaseOldest(count == m_held.size() || (m_missing > 0 && !m_number && count > 1)
                          ? JudgedPdu::Verdict::Unchecked
                          : JudgedPdu::Verdict::Bad);
    }
}

void NumberTracker::conclude()
{
    releaseUnproven();
    m_number.reset();
    m_missing = m_unjudged = 0;
}

} // namespace busproof::profisafe
