// The controlled side of a station, which all its masters share: values, the queue of events and the clock.
#pragma once

#include "telecontrol/event_queue.h"
#include "telecontrol/generators.h"

namespace busproof::telecontrol {

class Outbox;

class Plant final : private ImageListener {
public:
    /// How the lower level answers a command: by the causes of the utility profile.
    enum class Lock : std::uint8_t { None = 0, Unreachable = 48, Interlocked = 49 };

    Plant(const Context& shared, Mark direction, EventQueue& events);
    Q_DISABLE_COPY_MOVE(Plant)
    ~Plant() override = default;

    const Context& context;
    const Mark way;
    ProcessImage image;
    Generators generators;
    std::map<std::uint64_t, Lock> locks; ///< By a command's address.
    std::map<PointIndex, Reading> frozenCounters;

    /// Sets the value that shows a command's result, if its signal has one.
    void operate(const form::Signal& signal, const iec104::AsduType& type, double value);
    void setClock(const Reading& time);
    /// By the station's clock, with IV where the form wants it.
    Reading timeTag() const;
    bool isClockSet() const { return m_clockSet.has_value(); }

    void attach(Outbox& outbox) { m_outboxes.push_back(&outbox); }
    void detach(Outbox& outbox) { std::erase(m_outboxes, &outbox); }
    std::vector<Event> eventsAfter(std::int64_t id, std::size_t most) { return m_queue.after(id, most); }
    const QueueState& queueState() const { return m_state; }
    std::int64_t changeCount() const { return m_changeCount; }
    /// Where a master that has never been here begins: with what no other has acknowledged.
    std::int64_t placeOfNewMaster() const;
    void forgetMaster(const std::string& name) { m_state.acknowledged.erase(name); }

    /// The octet COI for a master's first start.
    std::uint8_t causeOfInitialisation() const { return m_causeOfInitialisation; }

    /// Makes the changes so far last. Nothing is sent before it has.
    Result<> commit();
    Duration advance();

private:
    void pointChanged(PointIndex index) override;
    void dropExpired();
    void giveUp(std::int64_t upTo, Phrase why);

    EventQueue& m_queue;
    QueueState m_state;
    QueueState m_committed;
    Result<> m_health;
    std::vector<Outbox*> m_outboxes;
    std::int64_t m_changeCount = 0;
    std::uint8_t m_causeOfInitialisation = 0;
    std::uint8_t m_causeOfChange;
    Duration m_nextExpiry{};

    Duration m_clockOffset{};
    std::optional<Duration> m_clockSet;
    std::optional<Duration> m_clockPeriod;
    bool m_marksUnsetClock;
    /// All changes of one moment share a tag.
    std::optional<Duration> m_taggedAt;
    Reading m_tag;
    Timestamp m_tagWall;
};

} // namespace busproof::telecontrol
