#include "watch/listening.h"

#include "capture/live_interface.h"

#include <algorithm>

namespace busproof {
namespace {

/// libpcap hands packets over up to 50 ms late, so each interface's are held this long to be merged by time.
constexpr Duration mergeDelay = std::chrono::milliseconds(150);
constexpr Duration commitPeriod = std::chrono::milliseconds(400);

Result<WatchSettings> withOrder(WatchSettings settings, const Order& order)
{
    constexpr double mebibyte = 1 << 20;
    const std::array numbers{order.number("interval", 60, 1, 3600), order.number("retention", 31, 0.01, 3650),
                             order.number("limit", 1024, 16, 1e6), order.number("ring", 512, 0, 1e7),
                             order.number("silence", 0, 0, 1e7)};
    if (const auto* wrong = std::ranges::find(numbers, false, &Result<double>::has_value);
        wrong != numbers.end()) {
        return failure(wrong->error());
    }
    const auto& [interval, days, limit, ring, silence] = numbers;
    settings.retention = {std::chrono::seconds(std::lround(*interval)), fromSeconds(*days * 86'400),
                          std::llround(*limit * mebibyte)};
    settings.ringOctets = std::llround(*ring * mebibyte);
    settings.silence = fromSeconds(*silence);
    return settings;
}

class Listener {
public:
    Listener(std::vector<LiveInterface>& interfaces, Watch& watch) : m_interfaces(interfaces), m_watch(watch)
    {}

    /// Gives the time up to which all packets have been handed over.
    Timestamp read(Duration delay)
    {
        Timestamp complete = std::chrono::system_clock::now() - delay;
        for (int source = 0; LiveInterface & one : m_interfaces) {
            Timestamp latest;
            const int count = one.read([&](Packet packet) {
                packet.file = source;
                latest = packet.at.time;
                m_interfaces.size() == 1 ? m_watch.add(packet)
                                         : void(m_held.emplace_back(packet, copyOf(packet.bytes)));
            });
            // With a backlog, the wire is not as silent as the clock makes it look.
            complete = count > 10'000 ? std::min(complete, latest) : complete;
            m_watch.setAway(source++, one.isAway(), complete);
        }
        const auto timeOf = [](const std::pair<Packet, ByteBuffer>& one) { return one.first.at.time; };
        std::ranges::stable_sort(m_held, {}, timeOf);
        const auto end = std::ranges::upper_bound(m_held, complete, {}, timeOf);
        for (auto& [packet, bytes] : std::span(m_held.begin(), end)) {
            packet.bytes = bytes;
            m_watch.add(packet);
        }
        m_held.erase(m_held.begin(), end);
        for (int source = 0; source < std::ssize(m_interfaces); ++source) {
            if (const std::int64_t dropped = m_interfaces[source].takeDropped(); dropped > 0) {
                m_watch.dropped(source, dropped, complete);
            }
        }
        return complete;
    }

private:
    std::vector<LiveInterface>& m_interfaces;
    Watch& m_watch;
    std::vector<std::pair<Packet, ByteBuffer>> m_held;
};

} // namespace

const Verb& listeningVerb()
{
    static const Verb verb{
        "monitor",
        Tr::phrase("Listen on interfaces, raise alarms, and record"),
        {{"filter", Tr::phrase("Capture filter, as for tcpdump")},
         {"interval", Tr::phrase("Interval of the statistics, s (60)")},
         {"retention", Tr::phrase("Days that history is kept (31)")},
         {"limit", Tr::phrase("Largest size of the project, MiB (1024)")},
         {"ring", Tr::phrase("Size of the ring of captures, MiB (512)")},
         {"silence", Tr::phrase("Alarm if a link brings no value for this long, s (never)")}}};
    return verb;
}

Result<StoredAnalysis> listenOn(const QStringList& interfaces, const Order& order, WatchSettings settings,
                                const std::function<void()>& onListening, const std::function<bool()>& goesOn)
{
    std::vector<LiveInterface> opened;
    for (const QString& name : interfaces) {
        const auto one = interfaces.count(name) == 1 ? LiveInterface::open({name, order["filter"]})
                                                     : failure(name, Tr::tr("it is named twice"));
        if (!one) {
            return failure(one.error());
        }
        opened.push_back(*one);
        settings.sources.push_back({name, one->linkType()});
    }
    return withOrder(std::move(settings), order)
        .and_then(
            [](WatchSettings all) { return Watch::start(std::move(all), std::chrono::system_clock::now()); })
        .and_then([&](const std::unique_ptr<Watch>& watch) {
            Listener listener(opened, *watch);
            onListening();
            for (auto committed = std::chrono::steady_clock::now(); goesOn();) {
                LiveInterface::waitForAny(opened, std::chrono::milliseconds(50));
                const Timestamp complete = listener.read(mergeDelay);
                if (const auto now = std::chrono::steady_clock::now(); now - committed >= commitPeriod) {
                    committed = now;
                    watch->commit(complete);
                }
            }
            LiveInterface::waitForAny(opened, mergeDelay);
            return watch->finish(listener.read({}));
        });
}

} // namespace busproof
