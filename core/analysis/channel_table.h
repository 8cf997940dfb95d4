// Decides which channel a newly recognised connection belongs to.
#pragma once

#include "analysis/channel_recorder.h"
#include "capture/endpoint.h"

#include <algorithm>
#include <memory>

namespace busproof {

/// The connection that is using a channel.
class ChannelTenant {
public:
    virtual ~ChannelTenant() = default;

    /// Whether its connection is over, or so dead by `now` that a new one must be its successor.
    virtual bool isFinished(Timestamp now, bool successorIsNew) = 0;

    /// Must end by calling ChannelTable::vacate().
    virtual void moveOut() = 0;
};

class ChannelTable {
public:
    explicit ChannelTable(Ledger& ledger) : m_ledger(ledger) {}

    /// Null if the limit of channels is reached. `endpoints.a` is the client.
    ChannelRecorder* claim(const Protocol& protocol, const PerSide<Endpoint>& endpoints,
                           ChannelTenant& tenant, bool isNewConnection, Moment at);

    /// One that no TCP connection carries. Null likewise.
    ChannelRecorder* open(const Protocol& protocol, PerSide<std::string> endpoints, Moment at);
    void vacate(int channel) { m_entries[channel - 1].tenant = nullptr; }

    bool isKnownServer(const Endpoint& server) const { return m_byServer.contains(server); }

    /// 0 if there is none.
    int channelBetween(const IpAddress& client, const Endpoint& server) const;

    void forEach(const std::function<void(ChannelRecorder&)>& take) const
    {
        std::ranges::for_each(m_entries, [&](const Entry& entry) { take(*entry.recorder); });
    }
    std::vector<Channel> finish();

private:
    struct Entry {
        std::unique_ptr<ChannelRecorder> recorder;
        ChannelTenant* tenant = nullptr;
    };

    Ledger& m_ledger;
    std::vector<Entry> m_entries;
    std::map<Endpoint, std::map<IpAddress, std::vector<std::size_t>>> m_byServer;
};

} // namespace busproof
