// Answers one master's requests and commands, through its outbox.
#pragma once

#include "telecontrol/outbox.h"

namespace busproof::telecontrol {

class Responder {
public:
    Responder(Plant& plant, Outbox& outbox) : m_plant(plant), m_terms(plant.context.terms), m_outbox(outbox)
    {}

    void receive(const iec104::AsduView& asdu, const NetworkAddress& peer);
    void linkEnded() { m_selection.reset(); }

private:
    struct Selection {
        PointAddress at;
        int type = 0;
        Reading reading;
        Duration since{};
    };

    std::optional<int> causeOfRefusal(const iec104::AsduView& asdu) const;
    void serve(const iec104::AsduView& asdu);
    void interrogate(const iec104::AsduView& asdu);
    void interrogateCounters(const iec104::AsduView& asdu);
    std::optional<form::AddressRange> rangeOfGroup(std::uint16_t station, int group) const;
    void read(const iec104::AsduView& asdu);
    void setClock(const iec104::AsduView& asdu);
    void reset(const iec104::AsduView& asdu);
    void loadParameter(const iec104::AsduView& asdu);
    void command(const iec104::AsduView& asdu);
    void cancel(const iec104::AsduView& asdu, PointAddress at);
    /// Answers for a lower level that is locked. False if it is not.
    bool refusesAsLocked(const iec104::AsduView& asdu, PointAddress at, bool selects);
    bool isTooOld(const Reading& command) const;
    /// Nothing if it may be executed.
    std::optional<Phrase> objectionToExecute(const iec104::AsduView& asdu, const Reading& reading);
    void execute(const iec104::AsduView& asdu, const form::Signal& signal, const Reading& reading);

    void answer(const iec104::AsduView& asdu, int why, bool isNegative);
    void confirm(const iec104::AsduView& asdu);
    void refuse(const iec104::AsduView& asdu, Phrase why, int withCause = 0);
    void log(const iec104::AsduView& asdu, const QString& result, bool succeeded);

    Plant& m_plant;
    const Terms& m_terms;
    Outbox& m_outbox;
    QString m_peer;
    std::optional<Selection> m_selection;
};

} // namespace busproof::telecontrol
