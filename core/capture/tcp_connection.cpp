#include "capture/tcp_connection.h"

#include <algorithm>
#include <utility>

namespace busproof {
namespace {

/// Numbers further apart than this do not belong to one stretch of a stream.
constexpr std::int64_t widestWindow = 1 << 24;

/// What a waiting segment costs beyond its payload.
constexpr std::size_t heldOverhead = 128;

/// How far `number` lies after `reference`, across the wrap; negative if before.
constexpr std::int64_t ahead(std::uint32_t number, std::uint32_t reference)
{
    return static_cast<std::int32_t>(number - reference);
}

constexpr bool isNear(std::uint32_t number, std::uint32_t reference)
{
    return ahead(number, reference) > -widestWindow && ahead(number, reference) < widestWindow;
}

} // namespace

bool TcpConnection::accepts(Side sender, const TcpSegment& segment) const
{
    const Direction& own = m_directions[sender];
    const bool isSyn = segment.has(TcpSegment::syn);
    if (isSyn && own.initial) {
        return own.initial == segment.sequence && (segment.has(TcpSegment::ack) || !isClosed());
    }
    if (isSyn) {
        // The capture may have put the handshake after the first data.
        const Direction& peer = m_directions[opposite(sender)];
        if (!m_settling || m_heldOctets == 0) {
            return m_settling;
        }
        const std::int64_t distance = ahead(own.held.empty() ? peer.held.front().piece.acknowledgement
                                                             : own.held.front().piece.sequence,
                                            segment.sequence);
        return (distance > 0 && distance <= 0xFFFF) ||
               (own.held.empty() && peer.initial && segment.has(TcpSegment::ack));
    }
    if (segment.payload.empty() || (!own.anchored && own.held.empty())) {
        return true;
    }
    return isNear(segment.sequence, own.anchored ? own.next : own.held.front().piece.sequence);
}

void TcpConnection::add(Side sender, const TcpSegment& segment, Moment at)
{
    Direction& own = m_directions[sender];
    own.seen = true;
    const auto length = static_cast<std::uint32_t>(segment.payload.size()) + segment.clipped;
    Piece piece{segment.sequence, length, segment.acknowledgement, segment.flags, at, at.packet};

    if (segment.has(TcpSegment::syn)) {
        takeSyn(sender, segment);
        ++piece.sequence;
        if (length == 0) {
            release(at.time);
            return;
        }
    }
    if (segment.has(TcpSegment::rst)) {
        piece.length = 0; // Its payload is a remark, not stream data.
        m_settling = m_settling && m_heldOctets > 0;
    }
    if (!own.anchored && !m_settling) {
        anchor(sender, piece);
    }
    if (own.anchored && !isNear(piece.sequence, own.next)) {
        return; // A stray of an earlier connection.
    }
    noteAcknowledgement(opposite(sender), piece);
    const Bytes payload = piece.length == 0 ? Bytes() : segment.payload;
    if (m_heldOctets == 0 && !m_settling && !followsHole(sender, piece) && !awaitsPeer(sender, piece)) {
        deliver(sender, piece, payload);
        return;
    }
    if (own.anchored && isDuplicate(sender, piece)) {
        ++m_duplicates;
    } else {
        hold(sender, piece, payload);
    }
    release(at.time);
}

void TcpConnection::takeSyn(Side sender, const TcpSegment& segment)
{
    Direction& own = m_directions[sender];
    if (own.initial) {
        return;
    }
    own.initial = segment.sequence;
    own.next = segment.sequence + 1;
    own.anchored = true;
    if (!segment.has(TcpSegment::ack)) {
        m_opener = sender;
        return;
    }
    Direction& peer = m_directions[opposite(sender)];
    if (!peer.anchored) {
        peer.initial = segment.acknowledgement - 1;
        peer.next = segment.acknowledgement;
        peer.anchored = true;
    }
    m_opener = opposite(sender);
    m_fromStart = true;
    m_settling = false;
}

void TcpConnection::anchor(Side sender, const Piece& first)
{
    Direction& own = m_directions[sender];
    own.anchored = true;
    own.next = first.sequence;
    if (own.acknowledged && isNear(own.next, *own.acknowledged) && ahead(own.next, *own.acknowledged) > 0) {
        own.unseenFrom = own.acknowledged;
    }
    own.acknowledged.reset();
}

void TcpConnection::endSettling()
{
    m_settling = false;
    for (const Side side : bothSides) {
        if (!m_directions[side].held.empty() && (firstHeld(side).flags & TcpSegment::ack) != 0) {
            followUnseenPeer(opposite(side), firstHeld(side).acknowledgement, firstHeld(side).at);
        }
    }
    for (const Side side : bothSides) {
        const Direction& own = m_directions[side];
        if (!own.anchored && !own.held.empty()) {
            anchor(side, own.held.front().piece);
        }
    }
    for (const Side side : bothSides) {
        for (const HeldPiece& held : m_directions[side].held) {
            noteAcknowledgement(opposite(side), held.piece);
        }
    }
}

void TcpConnection::noteAcknowledgement(Side of, const Piece& piece)
{
    Direction& own = m_directions[of];
    if ((piece.flags & TcpSegment::ack) != 0 && own.anchored && isNear(piece.acknowledgement, own.next) &&
        (!own.acknowledged || ahead(piece.acknowledgement, *own.acknowledged) > 0)) {
        own.acknowledged = piece.acknowledgement;
    }
}

bool TcpConnection::isDuplicate(Side sender, const Piece& piece) const
{
    return piece.length > 0 && (piece.flags & TcpSegment::fin) == 0 &&
           ahead(piece.sequence + piece.length, m_directions[sender].next) <= 0;
}

bool TcpConnection::followsHole(Side sender, const Piece& piece) const
{
    return ahead(piece.sequence, m_directions[sender].next) > 0;
}

bool TcpConnection::awaitsPeer(Side sender, const Piece& piece) const
{
    const Direction& peer = m_directions[opposite(sender)];
    if ((piece.flags & TcpSegment::ack) == 0 || peer.finished) {
        return false;
    }
    if (!peer.anchored) {
        return peer.acknowledged && ahead(piece.acknowledgement, *peer.acknowledged) > 0;
    }
    return ahead(piece.acknowledgement, peer.next) > 0 && isNear(piece.acknowledgement, peer.next) &&
           (!peer.excused || ahead(piece.acknowledgement, *peer.excused) > 0);
}

void TcpConnection::hold(Side sender, Piece piece, Bytes payload)
{
    auto& held = m_directions[sender].held;
    auto place = held.end();
    while (place != held.begin() && ahead(std::prev(place)->piece.sequence, piece.sequence) > 0) {
        --place;
    }
    if (place != held.end()) {
        // It was first sent before the segment that overtook it, and takes that one's turn and time.
        piece.turn = std::min(piece.turn, place->piece.turn);
        piece.at.time = std::min(piece.at.time, place->piece.at.time);
    }
    held.insert(place, {piece, copyOf(payload)});
    m_heldOctets += heldOverhead + payload.size();
}

void TcpConnection::release(Timestamp now)
{
    while (m_heldOctets > 0 && releaseOne(now)) {
    }
}

bool TcpConnection::releaseOne(Timestamp now)
{
    if (m_heldOctets > mostHeldOctets) {
        now = Timestamp::max();
    }
    const auto& [a, b] = m_directions;
    const bool aIsFirst =
        b.held.empty() || (!a.held.empty() && a.held.front().piece.turn < b.held.front().piece.turn);
    Side sender = aIsFirst ? Side::A : Side::B;
    const Timestamp since = firstHeld(sender).at.time;
    const bool hasWaited = now >= since + reorderWait;
    if (m_settling) {
        if (!hasWaited) {
            return false;
        }
        endSettling();
    }
    if (acknowledgesHeld(sender)) {
        sender = opposite(sender);
    }

    const Piece first = firstHeld(sender);
    // Only retransmissions can acknowledge each other; then either may go first.
    const bool missesPeer = awaitsPeer(sender, first) && !acknowledgesHeld(sender);
    const bool missesOwn = followsHole(sender, first);
    if ((missesPeer && !hasWaited) || (missesOwn && !isOverdue(sender, since, now))) {
        return false;
    }
    if (missesPeer && m_directions[opposite(sender)].anchored) {
        announceHole(opposite(sender), first.acknowledgement, first.at);
    }
    if (missesOwn) {
        announceHole(sender, first.sequence, first.at);
        m_directions[sender].next = first.sequence;
    }
    deliverFirstHeld(sender);
    return true;
}

/// Whether the first waiting segment of `sender` was sent after that of its peer had arrived.
bool TcpConnection::acknowledgesHeld(Side sender) const
{
    const Piece& first = firstHeld(sender);
    return awaitsPeer(sender, first) && !m_directions[opposite(sender)].held.empty() &&
           ahead(first.acknowledgement, firstHeld(opposite(sender)).sequence) > 0;
}

// Data that the peer has acknowledged will not be sent again, so only the capture can still bring it.
bool TcpConnection::isOverdue(Side holeIn, Timestamp since, Timestamp now) const
{
    const Direction& own = m_directions[holeIn];
    if (own.excused && ahead(*own.excused, firstHeld(holeIn).sequence) >= 0) {
        return true;
    }
    const bool arrived = own.acknowledged && ahead(*own.acknowledged, own.next) > 0;
    return now >= since + (arrived ? reorderWait : retransmissionWait);
}

// A long hole is announced anew before each segment that shows more of it, as each part may hold
// the answer to something delivered in between.
void TcpConnection::announceHole(Side sender, std::uint32_t upTo, Moment at)
{
    Direction& own = m_directions[sender];
    const bool continues = own.gapAnnounced && own.excused;
    if (continues && ahead(upTo, *own.excused) <= 0) {
        return;
    }
    const std::uint32_t from = continues ? own.knownMissing : own.next;
    own.excused = upTo;
    own.knownMissing = own.held.empty() ? upTo : firstHeld(sender).sequence;
    own.gapAnnounced = true;
    const StreamGap gap{continues ? StreamGap::Kind::SameHole : StreamGap::Kind::Hole,
                        static_cast<std::uint32_t>(std::max<std::int64_t>(ahead(own.knownMissing, from), 0))};
    m_listener.gap(sender, own.seen ? gap : StreamGap{StreamGap::Kind::Unseen, gap.octets}, at);
}

void TcpConnection::deliverFirstHeld(Side sender)
{
    auto& held = m_directions[sender].held;
    const HeldPiece first = std::move(held.front());
    held.pop_front();
    m_heldOctets -= heldOverhead + first.payload.size();
    deliver(sender, first.piece, first.payload);
}

void TcpConnection::deliver(Side sender, const Piece& piece, Bytes payload)
{
    Direction& own = m_directions[sender];
    m_clock = std::max(m_clock, piece.at.time);
    const Moment at{m_clock, piece.at.packet};
    if ((piece.flags & TcpSegment::ack) != 0) {
        followUnseenPeer(opposite(sender), piece.acknowledgement, at);
    }
    if (std::exchange(own.unseenFrom, std::nullopt)) {
        m_listener.gap(sender, {StreamGap::Kind::BeforeStart}, at);
    }
    if (own.excused && ahead(own.next, *own.excused) >= 0) {
        own.excused.reset();
    }
    const bool resets = (piece.flags & TcpSegment::rst) != 0 && !m_reset;
    const bool finishes = (piece.flags & TcpSegment::fin) != 0 && !own.finished;
    const std::uint32_t end = piece.sequence + piece.length;
    // A late copy of an old packet does not show that nothing has been missed since.
    if (ahead(end, own.next) >= (piece.length == 0 ? 0 : 1)) {
        m_listener.progress(at.time);
    }
    if (piece.length > 0 && ahead(end, own.next) > 0) {
        const auto known = static_cast<std::size_t>(ahead(own.next, piece.sequence));
        own.next = end;
        own.gapAnnounced = false;
        if (known < payload.size()) {
            m_listener.data(sender, payload.subspan(known), at);
        }
        if (payload.size() < piece.length) {
            m_listener.gap(
                sender, {StreamGap::Kind::Clipped, piece.length - static_cast<std::uint32_t>(payload.size())},
                at);
        }
    } else if (piece.length > 0) {
        ++m_duplicates;
    }
    if (resets || finishes) {
        m_reset = m_reset || resets;
        own.finished = own.finished || finishes;
        own.next += finishes ? 1 : 0;
        m_listener.closed(sender, resets, at);
    }
}

// Until a side shows itself, its peer's acknowledgements are the only sign that it is sending.
void TcpConnection::followUnseenPeer(Side peer, std::uint32_t acknowledgement, Moment at)
{
    Direction& unseen = m_directions[peer];
    if (unseen.anchored) {
        if (unseen.unseenFrom && ahead(acknowledgement, *unseen.unseenFrom) > 0) {
            m_listener.gap(peer, {StreamGap::Kind::BeforeStart}, at);
        }
        return;
    }
    if (!unseen.acknowledged) {
        unseen.acknowledged = acknowledgement;
    } else if (ahead(acknowledgement, *unseen.acknowledged) > 0) {
        m_listener.gap(peer, {StreamGap::Kind::Unseen, acknowledgement - *unseen.acknowledged}, at);
        unseen.acknowledged = acknowledgement;
    }
}

} // namespace busproof
