#include "telecontrol/role.h"

#include "telecontrol/plant_orders.h"
#include "telecontrol/request_orders.h"

namespace busproof::telecontrol {

Role::Role(Context shared, Mark serves, std::unique_ptr<EventQueue> queue)
    : m_context(std::move(shared)),
      m_queue(std::move(queue)),
      m_plant(m_context, serves, *m_queue),
      m_values(m_context, serves == Mark::Standard ? Mark::Reverse : Mark::Standard)
{
    m_context.network.add(*this);
}

Role::~Role()
{
    m_context.network.remove(*this);
}

void Role::carryOut(const Order& order, const OrderDone& done)
{
    if (isPlantOrder(order)) {
        return done(carryOutOnPlant(order, m_plant).and_then([&] { return m_plant.commit(); }).map([] {
            return Tr::tr("accepted");
        }));
    }
    auto request =
        requestOf(order, m_context.terms, m_plant.way == Mark::Standard ? Mark::Reverse : Mark::Standard);
    Party* party = startedParty();
    if (!request || party == nullptr) {
        return done(request ? failure(Tr::tr("the link is not started")) : failure(request.error()));
    }
    party->requester.submit(std::move(*request), done);
}

LinkView Role::viewOf(const Conversation& conversation, const QString& part)
{
    return {conversation.peer.text(),
            part,
            conversation.isStarted() ? LinkState::Running : LinkState::Stopped,
            conversation.link.sent(),
            conversation.link.received(),
            conversation.party() != nullptr ? conversation.party()->outbox.waitingEvents() : 0};
}

} // namespace busproof::telecontrol
