#include "analysis/channel_table.h"

#include "analysis/analysis_limits.h"

namespace busproof {

ChannelRecorder* ChannelTable::claim(const Protocol& protocol, const PerSide<Endpoint>& endpoints,
                                     ChannelTenant& tenant, bool isNewConnection, Moment at)
{
    if (channelBetween(endpoints.a.address, endpoints.b) != 0) {
        for (const std::size_t index : m_byServer[endpoints.b][endpoints.a.address]) {
            Entry& entry = m_entries[index];
            const Channel& channel = entry.recorder->channel();
            if (channel.protocol != &protocol ||
                (entry.tenant != nullptr && !entry.tenant->isFinished(at.time, isNewConnection))) {
                continue;
            }
            if (entry.tenant != nullptr) {
                entry.tenant->moveOut();
            }
            // A connection that was recognised late may have run beside the one that has left.
            if (channel.seen.to <= at.time + std::chrono::seconds(1)) {
                entry.tenant = &tenant;
                return entry.recorder.get();
            }
        }
    }
    ChannelRecorder* recorder = open(protocol, {endpoints.a.text(), endpoints.b.text()}, at);
    if (recorder != nullptr) {
        m_byServer[endpoints.b][endpoints.a.address].push_back(m_entries.size() - 1);
        m_entries.back().tenant = &tenant;
    }
    return recorder;
}

ChannelRecorder* ChannelTable::open(const Protocol& protocol, PerSide<std::string> endpoints, Moment at)
{
    if (m_entries.size() == limits::channels) {
        m_ledger.findings.addLimit(limits::channels, Tr::phrase("channels"), at);
        return nullptr;
    }
    Channel channel{
        static_cast<int>(m_entries.size()) + 1, &protocol, std::move(endpoints), {at.time, at.time}};
    m_entries.push_back({std::make_unique<ChannelRecorder>(m_ledger, std::move(channel))});
    return m_entries.back().recorder.get();
}

int ChannelTable::channelBetween(const IpAddress& client, const Endpoint& server) const
{
    const auto clients = m_byServer.find(server);
    if (clients == m_byServer.end()) {
        return 0;
    }
    const auto indices = clients->second.find(client);
    return indices == clients->second.end() ? 0 : static_cast<int>(indices->second.front()) + 1;
}

std::vector<Channel> ChannelTable::finish()
{
    std::vector<Channel> channels;
    for (const Entry& entry : m_entries) {
        entry.recorder->finish();
        channels.push_back(std::move(entry.recorder->channel()));
    }
    return channels;
}

} // namespace busproof
