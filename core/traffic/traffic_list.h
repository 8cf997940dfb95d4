// Which stored packets to show, and in what order.
#pragma once

#include "store/project.h"
#include "traffic/packet_view.h"
#include "traffic/traffic_filter.h"

namespace busproof {

struct TrafficQuery {
    TrafficFilter filter;
    TrafficColumn sortBy = TrafficColumn::Packet;
    bool descending = false;
};

/// Packet numbers. All packets of a capture in their own order take no memory.
class PacketList {
public:
    PacketList() = default;
    explicit PacketList(std::vector<PacketNumber> numbers)
        : m_size(numbers.size()), m_numbers(std::move(numbers))
    {}
    static PacketList firstOf(PacketNumber count);

    std::size_t size() const { return m_size; }
    PacketNumber at(std::size_t row) const
    {
        return m_numbers.empty() ? static_cast<PacketNumber>(row) + 1 : m_numbers.at(row);
    }
    std::optional<std::size_t> rowOf(PacketNumber number) const;

private:
    std::size_t m_size = 0;
    std::vector<PacketNumber> m_numbers;
};

/// `packetsInCapture` only scales the progress.
Result<PacketList> listPackets(const AnalysisRef& source, const TrafficQuery& query,
                               PacketNumber packetsInCapture, const Progress& progress = {});

/// An open source of packets, for one thread.
class TrafficSource {
public:
    static Result<std::shared_ptr<TrafficSource>> open(const AnalysisRef& source);
    TrafficSource(std::unique_ptr<Database> database, std::int64_t analysis)
        : m_database(std::move(database)), m_reader(*m_database, analysis)
    {}

    /// Spares a long run of reads the locking of the file for each packet.
    void holdForReading() { m_database->execute("BEGIN"); }

    TrafficReader& reader() { return m_reader; }
    Result<> status() const { return m_database->status(); }

private:
    std::unique_ptr<Database> m_database;
    TrafficReader m_reader;
};

/// A packet that the source lacks gives a row with only its number.
Table trafficTable(const std::shared_ptr<TrafficSource>& source,
                   const std::shared_ptr<const PacketList>& packets);

} // namespace busproof
