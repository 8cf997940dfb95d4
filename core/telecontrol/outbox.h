// All that a plant has yet to send to one master or redundancy group, in the order of priority.
// ASDUs are made only when the window has room, so each holds the latest values.
#pragma once

#include "iec104/asdu_packer.h"
#include "telecontrol/plant.h"

namespace busproof::telecontrol {

/// A walk through points: an interrogation, or one round of cyclic sending.
struct Scan {
    iec104::AsduHeader header; ///< Without a type, which each point brings.
    PointKind firstKind = PointKind::Signal;
    PointKind lastKind = PointKind::Measurement;
    form::AddressRange range{0, form::highestAddress};
    ByteBuffer termination;
    PointIndex next = 0;
};

class Outbox {
public:
    enum class Urgency : std::uint8_t { Service, Command };

    /// The place of a `master` with a name outlives a restart.
    Outbox(Plant& plant, std::string master, std::int64_t acknowledgedEvent);
    Q_DISABLE_COPY_MOVE(Outbox)
    ~Outbox();

    void raiseInterrogation() { m_isInterrogationFirst = true; }
    const std::string& master() const { return m_master; }
    void rename(std::string master) { m_master = std::move(master); }
    std::int64_t acknowledgedEvent() const { return m_acknowledgedEvent; }
    std::int64_t waitingEvents() const;
    bool hasUnsentEvents() const { return m_sentEvent < m_plant.queueState().last; }
    bool isServing() const { return m_isServing; }
    /// The master asks faster than it takes the answers.
    bool isOverrun() const;

    void linkStarted();
    /// What was not acknowledged is sent again on the next link; answers are not.
    void linkEnded();
    /// Sends type 70 as the form says, or for a reset in any case.
    void announce(std::uint16_t station, std::uint8_t causeOfInitialisation);
    /// Gives up the events that are waiting.
    void skipEvents();

    void noteChange(PointIndex index);
    void reply(ByteBuffer asdu, Urgency urgency);
    /// It leaves after all changes so far, and before all later ones.
    void replyInOrder(ByteBuffer asdu);
    void read(PointIndex index, const iec104::AsduHeader& header);
    void interrogate(Scan scan);
    bool isInterrogating(std::uint16_t station, PointKind kind) const;
    void cancelInterrogation(std::uint16_t station);

    /// The ASDU for the I-frame that has `frame` others before it. Empty if nothing is waiting.
    Bytes next(std::int64_t frame);
    void acknowledged(std::int64_t frames);
    /// Begins cyclic rounds.
    Duration advance();

private:
    struct Told {
        double value = 0;
        std::int64_t inFrame = -1;
        std::uint16_t quality = 0;
        bool isWaiting = false;
    };
    struct Change {
        PointIndex index = 0;
        std::int64_t number = 0;
    };
    struct OrderedReply {
        std::int64_t afterEvent = 0;
        std::int64_t afterChange = 0;
        ByteBuffer asdu;
    };
    struct Read {
        PointIndex index = 0;
        iec104::AsduHeader header;
    };
    struct Cycle {
        std::uint16_t station = 0;
        Duration period{};
        Duration due{};
    };
    struct Packing {
        std::size_t longest = 0;
        bool isSequence = false;
    };

    Packing packingOf(const char* what) const;
    void beginAsdu(iec104::AsduHeader header, const Packing& packing);
    void addPoint(PointIndex index);
    bool isWorthTelling(PointIndex index) const;
    void startScan(std::deque<Scan>& scans, Scan scan);
    Bytes take(ByteBuffer asdu);
    Bytes nextRead();
    Bytes nextChange();
    Bytes nextEvents(std::int64_t upTo);
    Bytes nextMeasurements(std::int64_t upTo);
    Bytes nextOfScans(std::deque<Scan>& scans, const Packing& packing);
    Bytes nextOfScan(Scan& scan, const Packing& packing);

    Plant& m_plant;
    std::string m_master;
    bool m_isInterrogationFirst = false;
    bool m_isServing = false;
    bool m_hasServed = false;
    Packing m_spontaneous = packingOf("spontaneous");
    Packing m_interrogated = packingOf("interrogation");
    Packing m_cyclic = packingOf("cyclic");

    std::array<std::deque<ByteBuffer>, 2> m_replies; ///< By Urgency.
    std::deque<OrderedReply> m_ordered;
    std::deque<Read> m_reads;
    std::deque<Scan> m_interrogations;
    std::deque<Scan> m_rounds;
    std::vector<Cycle> m_cycles;

    std::int64_t m_acknowledgedEvent;
    std::int64_t m_sentEvent;
    std::deque<Event> m_fetched;
    std::deque<std::pair<std::int64_t, std::int64_t>> m_eventsInFlight; ///< A frame, and its last event.
    std::vector<Told> m_told;
    std::deque<Change> m_changes;

    std::int64_t m_frame = 0;
    std::int64_t m_acknowledgedFrames = 0;
    Timestamp m_now;
    iec104::AsduPacker m_packer;
    ByteBuffer m_taken;
};

} // namespace busproof::telecontrol
