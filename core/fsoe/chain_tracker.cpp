#include "fsoe/chain_tracker.h"

#include <algorithm>

namespace busproof::fsoe {

bool ChainTracker::step(PerSide<Link>& links, Side sender, Pdu pdu)
{
    const auto inherited = links[opposite(sender)].crc;
    const Link before = std::exchange(
        links[sender], {inherited ? std::optional(pdu.solve(*inherited)) : std::nullopt, pdu.crc0()});
    if (!inherited || !before.number) {
        return false;
    }
    const SequenceNumber due = nextNumber(*before.number);
    return links[sender].number == due ||
           (links[sender].number == nextNumber(due) && pdu.crc0For(*inherited, due) == before.crc);
}

void ChainTracker::release(std::size_t count, const std::function<bool(const Held&)>& isWrong)
{
    for (; count > 0; --count) {
        const Held& held = m_held.front();
        m_listener(
            {held.sender, held.at, {held.octets}, isWrong(held) ? Verdict::Failed : Verdict::NotChecked});
        m_held.pop_front();
    }
}

void ChainTracker::hold(Side sender, Pdu pdu, Moment at)
{
    // Each agreement is worth 16 bits against chance.
    constexpr std::size_t agreementsToTrust = 4;
    constexpr std::size_t mostHeld = 16;
    if (m_held.empty()) {
        m_guessed = m_trusted;
        m_agreeing = 0;
    }
    m_held.push_back({sender, at, copyOf(pdu.octets)});
    m_agreeing = step(m_guessed, sender, pdu) ? m_agreeing + 1 : 0;
    // The two that the first agreements refer to are borne out by them.
    const std::size_t kept =
        std::min(m_held.size(), m_agreeing == agreementsToTrust ? agreementsToTrust + 2 : mostHeld);
    release(m_held.size() - kept, [](const Held&) { return false; });
    if (m_agreeing == agreementsToTrust) {
        m_trusted = m_guessed;
        for (std::size_t index = 0; const Held& held : std::exchange(m_held, {})) {
            m_lastGood[held.sender] = held.octets;
            m_listener({held.sender, held.at, {held.octets}, Verdict::Passed, index++ >= 2});
        }
    }
}

void ChainTracker::add(Side sender, Pdu pdu, Moment at)
{
    const auto isSenders = [sender](const Held& held) { return held.sender == sender; };
    if (!pdu.agreesWithItself()) {
        return m_listener({sender, at, pdu, Verdict::Failed});
    }
    if (pdu.command() == Command::Reset && pdu.isFresh()) {
        // Only the receiver can tell a wrong PDU from one that follows a hole in the capture.
        const bool complains = pdu.dataAt(0) >= InvalidCommand && pdu.dataAt(0) <= InvalidCrc &&
                               m_trusted[opposite(sender)].number;
        release(m_held.size(),
                [&](const Held& held) { return complains && !isSenders(held) && m_held.size() == 1; });
    } else if (pdu.command() == Command::Session && pdu.isFresh()) {
        conclude();
        m_trusted[sender] = {1, pdu.crc0()};
        m_trusted[opposite(sender)] = {0, 0};
    } else if (std::ranges::equal(pdu.octets, m_lastGood[sender])) {
        return release(m_held.size(), isSenders);
    } else if (PerSide<Link> next = m_trusted; step(next, sender, pdu)) {
        m_trusted = next;
        // The partner may still answer the sound PDU before a damaged one, whose verdict then waits.
        if (m_held.size() == 1 && !isSenders(m_held.front())) {
            m_guessed = m_trusted;
            m_agreeing = 0;
        } else if (!m_held.empty()) {
            release(m_held.size(),
                    [&](const Held& held) { return isSenders(held) && pdu.command() != Command::Session; });
        }
    } else {
        return hold(sender, pdu, at);
    }
    m_lastGood[sender].assign(pdu.octets.begin(), pdu.octets.end());
    m_listener({sender, at, pdu, Verdict::Passed, true});
}

} // namespace busproof::fsoe
