// The form's rules for procedures: initialisation, interrogation, the clock and commands.
#pragma once

#include "form/referee.h"

#include <unordered_set>

namespace busproof::form {

/// A rule that something must have come is judged only over a stretch without a hole.
class BehaviourRules {
public:
    BehaviourRules(const Agreement& agreement, Referee& referee, bool fromStart)
        : m_agreement(agreement), m_referee(referee), m_sawAll(fromStart)
    {}

    void receive(const Sent& sent);
    /// For each frame of the connection.
    void tick(Moment at);
    void gap();
    void bothSidesSeen() { m_seesBothSides = true; }

private:
    struct Interrogation {
        int qualifier = 0;
        PacketNumber confirmed = 0;
        std::unordered_set<std::uint32_t> brought;
    };
    struct Selection {
        Moment at;
        Reading reading;
    };

    void takeStart(const Sent& sent);
    void takeValues(const Sent& sent);
    void takeInterrogation(const Sent& sent);
    void judgeCompleteness(const Sent& sent, const Interrogation& finished);
    void judgeZone(const Sent& sent);
    void takeCommand(const Sent& sent);
    void judgeExecute(const Sent& sent, const Reading& reading, const Selection* selection);
    void judgePause(const char* key, const FindingKind* kind, std::optional<Moment>& since, Moment at);

    const Agreement& m_agreement;
    Referee& m_referee;
    bool m_sawAll;
    bool m_seesBothSides = false;
    std::optional<Timestamp> m_watchedSince;
    std::optional<Moment> m_lastClock;
    std::optional<Moment> m_lastChange;
    std::set<std::uint16_t> m_initialised;
    std::set<std::uint16_t> m_poweredOn; ///< And their clocks not set since.
    std::map<std::pair<int, std::uint16_t>, Moment>
        m_owed; ///< What the master owes since type 70, by type and station.
    std::map<std::uint16_t, Interrogation> m_running;
    std::map<std::uint64_t, Selection> m_selected;
};

} // namespace busproof::form
