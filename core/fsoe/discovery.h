// Finds FSoE connections in EtherCAT's process images with no configuration, and feeds their monitors.
//
// A place that changes while it keeps the shape of a PDU is a candidate. Two candidates with one connection
// id become a connection once their histories form a CRC chain. A candidate that repeats a connection's PDU
// is a copy.
#pragma once

#include "ethercat/monitor.h"
#include "fsoe/connection_monitor.h"
#include "fsoe/placement.h"

#include <list>

namespace busproof::fsoe {

class Discovery {
public:
    /// `options` must outlive it.
    Discovery(FrameLedger& ledger, const WireOptions& options)
        : m_ledger(ledger), m_options(options), m_placed(options.placements.size())
    {}

    void add(const ethercat::ProcessImage& seen);
    void conclude();
    void updateCounters();

private:
    struct Image;
    struct Site {
        std::size_t offset = 0;
        std::size_t size = 0;
        ConnectionMonitor* monitor = nullptr;
        Side stream = Side::A;
        bool isCopy = false;
    };
    struct Candidate {
        Image* image = nullptr;
        std::size_t offset = 0;
        std::deque<std::pair<Moment, ByteBuffer>> history;
        std::uint16_t connectionId = 0; ///< The last that was not 0.
        int changes = 0;                ///< Since then.
        int sessions = 0;

        Bytes latest() const { return history.back().second; }
        std::string place() const;
    };
    struct Image {
        int bus = 0;
        bool isReturning = false;
        std::uint32_t address = 0;
        ByteBuffer last;
        Moment changed;
        std::vector<Site> sites;
        std::vector<std::uint8_t> isClaimed;
        std::map<std::pair<std::size_t, std::size_t>, Candidate> candidates; ///< By offset and size.
    };
    using Replay = std::function<void(Side, Bytes, Moment)>;

    void place(Image& image, Moment at);
    void feedSites(const Image& image, const ethercat::ProcessImage& seen);
    void scan(Image& image, Bytes data);
    void followCandidates(Image& image, const ethercat::ProcessImage& seen);
    /// False if it has lost the shape of a PDU.
    bool follow(Candidate& candidate, Bytes octets, Moment at);
    void identify(Candidate& candidate);
    static void replay(const PerSide<const Candidate*>& pair, Side firstOnATie, const Replay& take);
    ConnectionMonitor* open(int bus, const PerSide<std::string>& places, PerSide<std::size_t> sizes,
                            Moment at);
    void checkUnique(int bus, ConnectionMonitor& monitor, bool isId, Moment at);
    static void claim(Image& image, Site site);

    FrameLedger& m_ledger;
    const WireOptions& m_options;
    std::map<std::tuple<int, bool, std::uint32_t, std::size_t>, Image> m_images;
    std::list<std::pair<int, ConnectionMonitor>> m_connections; ///< With their buses.
    std::vector<ConnectionMonitor*> m_placed;
    std::vector<const Site*> m_deferred;
    std::size_t m_candidateCount = 0;
    std::set<std::uint16_t> m_fruitlessSessions;
};

} // namespace busproof::fsoe
