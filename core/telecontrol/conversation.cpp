#include "telecontrol/conversation.h"

#include "base/catalogue/station_findings.h"
#include "iec104/causes.h"
#include "iec104/roles.h"

namespace busproof::telecontrol {

Conversation::Conversation(const Context& context, Side role, ConnectionId connection, NetworkAddress address,
                           std::function<void(Conversation&, bool)> onTransfer)
    : id(connection),
      peer(std::move(address)),
      link(role, context.terms.link, *this, context.network.steady()),
      m_context(context),
      m_role(role),
      m_onTransfer(std::move(onTransfer))
{}

void Conversation::join(Party& party, bool isContinued)
{
    m_party = &party;
    m_framesBeforeJoin = link.sent();
    const auto downSince = std::exchange(party.downSince, std::nullopt);
    m_context.note(peer.text(), Tr::tr("link"),
                   downSince ? Tr::tr("started, after %1 without one")
                                   .arg(durationText(m_context.network.steady() - *downSince))
                             : Tr::tr("started"));
    party.outbox.linkStarted();
    party.requester.linkStarted(peer, isContinued);
    for (const ByteBuffer& asdu : std::exchange(m_early, {})) {
        asduReceived(asdu);
    }
}

void Conversation::leave()
{
    if (Party* party = std::exchange(m_party, nullptr)) {
        party->downSince = m_context.network.steady();
        party->outbox.acknowledged(link.acknowledged() - m_framesBeforeJoin);
        party->outbox.linkEnded();
        party->responder.linkEnded();
        party->requester.linkEnded();
    }
}

void Conversation::transferChanged(bool isStarted)
{
    if (!isStarted) {
        m_context.note(peer.text(), Tr::tr("link"), Tr::tr("stopped"));
        leave();
    }
    m_onTransfer(*this, isStarted);
}

void Conversation::deviation(Phrase what)
{
    m_context.report(stationFinding("deviation"), peer, "what", what);
}

void Conversation::receive(Bytes octets)
{
    link.receive(octets, m_context.network.steady());
    if (m_party != nullptr) {
        m_party->outbox.acknowledged(link.acknowledged() - m_framesBeforeJoin);
    }
}

// Only requests are ever mirrored, so two stations cannot refuse each other's refusals for ever.
bool Conversation::isRequest(const iec104::AsduView& asdu) const
{
    using namespace iec104;
    const AsduHeader& header = asdu.header;
    const bool asks = header.cause == cause::activation || header.cause == cause::deactivation;
    if (header.type < 45 || header.type == type_id::endOfInitialization ||
        header.cause >= cause::unknownType) {
        return false;
    }
    if (m_role == master || (header.type >= type_id::firstPrivate)) {
        return asks || (header.type == type_id::read && header.cause == cause::request);
    }
    return asks || header.type == type_id::read || !m_context.terms.marks(header.type, Mark::Reverse);
}

void Conversation::asduReceived(Bytes octets)
{
    constexpr std::size_t mostEarly = 1024;
    const auto asdu = iec104::decodeAsdu(octets);
    if (!asdu) {
        return m_context.terms.link.isTolerant ? deviation(asdu.error()) : link.fail(asdu.error());
    }
    if (m_party == nullptr) {
        if (m_early.size() < mostEarly) {
            m_early.push_back(copyOf(octets));
        }
    } else if (!isRequest(*asdu)) {
        m_party->requester.receive(*asdu);
    } else if (m_party->outbox.isOverrun()) {
        link.fail(Tr::phrase("it sends requests and does not take the answers"));
    } else {
        m_party->responder.receive(*asdu, peer);
    }
}

Duration Conversation::advance()
{
    const Duration now = m_context.network.steady();
    Duration next = never;
    if (m_party != nullptr) {
        m_party->requester.advance();
        next = m_party->outbox.advance();
    }
    while (m_party != nullptr && link.canSend()) {
        const ByteBuffer request = m_party->requester.next();
        const Bytes asdu = request.empty() ? m_party->outbox.next(link.sent() - m_framesBeforeJoin) : request;
        if (asdu.empty()) {
            break;
        }
        link.send(asdu, now);
    }
    next = std::min({next, link.advance(now), m_party != nullptr ? m_party->requester.deadline() : never});
    if (!link.output().empty()) {
        m_context.network.send(id, link.output());
        link.output().clear();
    }
    if (const auto& fault = link.fault()) {
        m_context.report(stationFinding("closed"), peer, "why", *fault);
        m_context.note(peer.text(), Tr::tr("link"), Tr::tr("closed: %1").arg(fault->text()), false);
        m_context.network.close(id);
        leave();
    }
    return next;
}

} // namespace busproof::telecontrol
