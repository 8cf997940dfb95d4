// The passive IEC 104 monitor of one connection: frames, values, and the link and procedure rules.
#pragma once

#include "iec104/link_monitor.h"
#include "iec104/procedure_monitor.h"

namespace busproof::iec104 {

class Monitor final : public StreamMonitor {
public:
    Monitor(MonitorSink& sink, const LinkParameters& agreed, bool fromStart);

    void receive(Side sender, Bytes octets, Moment at) override;
    void gap(Side sender) override;
    void bothSidesSeen() override;
    void advance(Timestamp now) override;
    void closing(Side sender, Moment at) override;
    void conclude(Timestamp now) override;
    void addCounters(Counters& counters) const override;

private:
    void receiveFrame(Side sender, Bytes frame, Moment at);
    void receiveAsdu(Side sender, const AsduView& asdu, Moment at);
    void checkType(Side sender, const AsduView& asdu, Moment at);
    void checkTimeTag(Side sender, const AsduView& asdu, const InformationObject& object, Moment at);
    void reportMalformed(Side sender, Bytes octets, Phrase problem, Moment at);
    void missFrames(Side sender);

    MonitorSink& m_sink;
    PerSide<StreamFramer> m_framers;
    PerSide<ApduMeasure> m_measures;
    LinkMonitor m_link;
    ProcedureMonitor m_procedures;
    std::optional<Timestamp> m_closedAt;

    std::array<std::int64_t, 3> m_framesByFormat{};
    std::int64_t m_objects = 0;
    std::int64_t m_malformed = 0;
    Tally m_types{};
};

} // namespace busproof::iec104
