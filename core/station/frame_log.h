// The latest frames of a running station, for looking at and saving. It can be switched and filtered
// meanwhile.
#pragma once

#include "base/protocol.h"
#include "capture/pcapng_writer.h"
#include "capture/tcp_segment.h"
#include "tables/table.h"

#include <deque>

namespace busproof::station {

class FrameLog {
public:
    static constexpr std::size_t mostKept = 20'000;

    /// The common address or unit of a frame, if it has one.
    using StationOf = std::optional<std::uint16_t> (*)(Bytes frame);

    using ProtocolOf = const Protocol& (*)(Bytes frame);

    FrameLog(ProtocolOf protocolOf, StationOf stationOf) : m_protocolOf(protocolOf), m_stationOf(stationOf) {}

    /// From now on, also writes all that it logs.
    Result<> writeTo(const QString& path);
    void setOn(bool isOn, std::optional<std::uint16_t> onlyStation);

    void add(Timestamp time, Side sender, const TcpSegment& segment, const ByteBuffer& packet);
    Result<> flush() { return m_file ? m_file->flush() : Result<>(); }

    Result<> save(const QString& path) const;
    /// The latest first. It owns its rows.
    Table table() const;

private:
    struct Entry {
        Timestamp time;
        Side sender = Side::A;
        Endpoint source;
        Endpoint destination;
        std::size_t frameSize = 0;
        ByteBuffer packet;
    };

    ProtocolOf m_protocolOf;
    StationOf m_stationOf;
    bool m_isOn = true;
    std::optional<std::uint16_t> m_onlyStation;
    std::deque<std::shared_ptr<const Entry>> m_entries;
    std::unique_ptr<PcapngWriter> m_file;
};

} // namespace busproof::station
