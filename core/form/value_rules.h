// The form's rules for values: quality, time tags, changes, deadbands and order.
#pragma once

#include "form/referee.h"

namespace busproof::form {

class ValueRules {
public:
    ValueRules(const Agreement& agreement, Referee& referee) : m_agreement(agreement), m_referee(referee) {}

    void receive(const Sent& sent);
    /// What was missed may have held any value.
    void gap() { m_last.clear(); }

private:
    struct History {
        Reading sent;
        std::optional<Reading> change; ///< The last spontaneous one.
        PacketNumber changePacket = 0;
        std::optional<double> beforeChange;
    };

    void judgeQuality(const Sent& sent, const iec104::InformationObject& object);
    void judgeChange(const Sent& sent, std::uint32_t address, const Reading& now, const History& last);
    void judgeOrder(const Sent& sent, std::uint32_t address, const Reading& now, const History& last);
    void follow(const Sent& sent, std::uint32_t address, const Reading& now);

    const Agreement& m_agreement;
    Referee& m_referee;
    bool m_judgesQuality = m_agreement.demands("rule.quality");
    bool m_judgesChanges = m_agreement.demands("rule.changes");
    bool m_judgesDeadbands = m_agreement.demands("rule.deadbands");
    bool m_judgesOrder = m_agreement.demands("rule.order");
    std::unordered_map<std::uint64_t, History> m_last;
    PacketNumber m_clockSet = 0;
    PacketNumber m_interrogated = 0;
};

} // namespace busproof::form
