#include "station/order_script.h"

namespace busproof::station {

Result<> OrderScript::add(const QString& text)
{
    if (text.trimmed().isEmpty() || text.trimmed().startsWith(u'#')) {
        return {};
    }
    return Order::parse(text, m_session.verbs()).and_then([&](const Order& order) {
        return m_session.checkConfirmed(order).map([&] { m_waiting.push_back(order); });
    });
}

void OrderScript::abandon()
{
    for (const Order& order : std::exchange(m_waiting, {})) {
        m_session.logOrder(order.text(), m_session.network().wall(), failure(Tr::tr("not carried out")));
    }
}

void OrderScript::advance(bool isCareful)
{
    // Bounded, so that a long script does not hold up the links.
    constexpr int mostAtOnce = 64;
    m_hasBegun = m_hasBegun || m_session.isReady();
    for (int count = 0; m_hasBegun && count < mostAtOnce && !m_waiting.empty() && *m_state != State::Busy;
         ++count) {
        if (*m_state == State::Failed && isCareful) {
            return abandon();
        }
        *m_state = State::Busy;
        m_session.carryOut(m_waiting.front(), [state = m_state](const Result<QString>& result) {
            *state = result ? State::Idle : State::Failed;
        });
        m_waiting.pop_front();
    }
}

} // namespace busproof::station
