// Follows both sides' sequence numbers and judges each PDU's CRCs. A PDU that does not fit is held until
// what follows shows whether it was wrong, or the capture has missed some. It need not know who is master.
#pragma once

#include "base/timestamp.h"
#include "base/verdict.h"
#include "fsoe/pdu.h"

#include <deque>
#include <functional>

namespace busproof::fsoe {

struct JudgedPdu {
    Side sender = Side::A;
    Moment at;
    Pdu pdu;
    Verdict verdict = Verdict::NotChecked;
    bool continues = false; ///< No PDU is missing before it.
};

class ChainTracker {
public:
    explicit ChainTracker(std::function<void(const JudgedPdu&)> listener) : m_listener(std::move(listener)) {}

    /// Not a repeat of the sender's PDU before, nor all zeros.
    void add(Side sender, Pdu pdu, Moment at);
    /// Lets go of what is still held.
    void conclude()
    {
        release(m_held.size(), [](const Held&) { return false; });
    }
    std::optional<SequenceNumber> number(Side sender) const { return m_trusted[sender].number; }

private:
    struct Link {
        std::optional<SequenceNumber> number;
        std::optional<std::uint16_t> crc;
    };
    struct Held {
        Side sender = Side::A;
        Moment at;
        ByteBuffer octets;
    };

    /// Moves `links` on to this PDU. True if its number was the one due.
    static bool step(PerSide<Link>& links, Side sender, Pdu pdu);
    void hold(Side sender, Pdu pdu, Moment at);
    void release(std::size_t count, const std::function<bool(const Held&)>& isWrong);

    std::function<void(const JudgedPdu&)> m_listener;
    PerSide<Link> m_trusted;
    PerSide<Link> m_guessed; ///< As if the held PDUs were right.
    PerSide<ByteBuffer> m_lastGood;
    std::deque<Held> m_held;
    std::size_t m_agreeing = 0;
};

} // namespace busproof::fsoe
