// What a master and an outstation have in common: values served, values received, and orders.
#pragma once

#include "base/link_state.h"
#include "telecontrol/conversation.h"

namespace busproof::telecontrol {

struct LinkView {
    QString peer;
    QString part; ///< "main", or a group's name.
    LinkState state = LinkState::Closed;
    std::int64_t sent = 0; ///< I-frames on this connection.
    std::int64_t received = 0;
    std::int64_t waitingEvents = 0;
};

class Role : public Node {
public:
    Role(Context shared, Mark serves, std::unique_ptr<EventQueue> queue);
    Q_DISABLE_COPY_MOVE(Role)
    ~Role() override;

    const Context& context() const { return m_context; }
    Plant& plant() { return m_plant; }
    const Plant& plant() const { return m_plant; }
    const ReceivedValues& values() const { return m_values; }

    /// The caller has had it confirmed. `done` may be called before this returns. A change of a signal is
    /// safe in the queue by then.
    virtual void carryOut(const Order& order, const OrderDone& done);
    virtual std::vector<LinkView> links() const = 0;

    /// Ends its links as politely as it can; isClosed() says when.
    virtual void windDown() = 0;
    virtual bool isClosed() const = 0;

protected:
    /// The one that requests go to. Null if no link is started.
    virtual Party* startedParty() = 0;
    ReceivedValues& receivedValues() { return m_values; }
    static LinkView viewOf(const Conversation& conversation, const QString& part);

private:
    Context m_context;
    std::unique_ptr<EventQueue> m_queue;
    Plant m_plant;
    ReceivedValues m_values;
};

} // namespace busproof::telecontrol
