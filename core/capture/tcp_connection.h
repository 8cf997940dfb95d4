// TCP reassembly for one connection. It is fed segments and calls back with each octet once, in order.
//
// The order holds across both directions: a segment waits until the data that it acknowledges has been
// delivered, or is known to be missing. So a monitor never sees an answer before its request, and always
// hears of a hole before it sees what the hole would explain.
#pragma once

#include "base/side.h"
#include "base/timestamp.h"
#include "capture/tcp_segment.h"

#include <list>
#include <optional>

namespace busproof {

struct StreamGap {
    enum class Kind : std::uint8_t {
        Hole,        ///< The capture lacks segments.
        SameHole,    ///< The hole that was last announced goes on.
        Clipped,     ///< The capture saved only the start of a segment.
        Unseen,      ///< The peer acknowledged data from a side of which no packet has been seen.
        BeforeStart, ///< Data was on its way when the capture began.
    };

    Kind kind = Kind::Hole;
    std::uint32_t octets = 0;
};

class StreamListener {
public:
    virtual ~StreamListener() = default;

    virtual void data(Side sender, Bytes octets, Moment at) = 0;
    virtual void gap(Side sender, StreamGap gap, Moment at) = 0;

    /// Everything sent before `now` has been delivered.
    virtual void progress(Timestamp now) = 0;

    /// A FIN, or with `reset` an RST.
    virtual void closed(Side sender, bool reset, Moment at) = 0;
};

class TcpConnection {
public:
    /// How long the capture itself may have reordered packets.
    static constexpr Duration reorderWait = std::chrono::seconds(1);
    /// How long a segment that the peer has not acknowledged may take to be sent again.
    static constexpr Duration retransmissionWait = std::chrono::seconds(60);
    static constexpr std::size_t mostHeldOctets = 1 << 20;

    explicit TcpConnection(StreamListener& listener) : m_listener(listener) {}

    /// False if the segment is of a new connection that uses the same ports.
    bool accepts(Side sender, const TcpSegment& segment) const;
    void add(Side sender, const TcpSegment& segment, Moment at);

    /// Gives up on the holes that have waited long enough by `now`.
    void release(Timestamp now);
    void flush() { release(Timestamp::max()); }

    /// The memory that waiting segments take.
    std::size_t heldOctets() const { return m_heldOctets; }
    bool hasSeen(Side side) const { return m_directions[side].seen; }
    bool isClosed() const { return m_reset || (m_directions.a.finished && m_directions.b.finished); }

    /// The handshake was answered in the capture, so both streams are known from their first octet.
    bool isFromStart() const { return m_fromStart; }
    std::optional<Side> opener() const { return m_opener; }

    /// Segments whose data had all been seen before: retransmissions and PRP twins.
    std::int64_t duplicates() const { return m_duplicates; }

private:
    struct Piece {
        std::uint32_t sequence = 0;
        std::uint32_t length = 0; ///< As sent, which is more than was saved if the packet was clipped.
        std::uint32_t acknowledgement = 0;
        std::uint8_t flags = 0;
        Moment at;
        PacketNumber turn = 0; ///< Its packet, or an earlier one that had to wait for it.
    };
    struct HeldPiece {
        Piece piece;
        ByteBuffer payload;
    };
    struct Direction {
        bool seen = false;
        bool anchored = false; ///< `next` is known.
        bool finished = false;
        bool gapAnnounced = false;
        std::uint32_t next = 0;
        std::optional<std::uint32_t> initial;      ///< The SYN's number.
        std::optional<std::uint32_t> acknowledged; ///< The highest that the peer has acknowledged.
        std::optional<std::uint32_t> excused;      ///< The listener has been told of a gap up to here.
        std::optional<std::uint32_t> unseenFrom;   ///< Its first segment lies past this acknowledged number.
        std::uint32_t knownMissing = 0;            ///< The gap's octets have been counted up to here.
        std::list<HeldPiece> held;                 ///< By sequence number.
    };

    void takeSyn(Side sender, const TcpSegment& segment);
    void anchor(Side sender, const Piece& first);
    void endSettling();
    void noteAcknowledgement(Side of, const Piece& piece);
    bool isDuplicate(Side sender, const Piece& piece) const;
    bool followsHole(Side sender, const Piece& piece) const;
    bool awaitsPeer(Side sender, const Piece& piece) const;
    void hold(Side sender, Piece piece, Bytes payload);
    bool releaseOne(Timestamp now);
    bool isOverdue(Side holeIn, Timestamp since, Timestamp now) const;
    bool acknowledgesHeld(Side sender) const;
    const Piece& firstHeld(Side sender) const { return m_directions[sender].held.front().piece; }
    void announceHole(Side sender, std::uint32_t upTo, Moment at);
    void deliverFirstHeld(Side sender);
    void deliver(Side sender, const Piece& piece, Bytes payload);
    void followUnseenPeer(Side peer, std::uint32_t acknowledgement, Moment at);

    StreamListener& m_listener;
    PerSide<Direction> m_directions;
    std::optional<Side> m_opener;
    Timestamp m_clock;
    std::size_t m_heldOctets = 0;
    std::int64_t m_duplicates = 0;
    bool m_fromStart = false;
    bool m_settling = true; ///< Without a handshake, the first segments wait to see which is lowest.
    bool m_reset = false;
};

} // namespace busproof
