#include "ethercat/monitor.h"

#include "base/catalogue/fsoe_findings.h"

#include <algorithm>

namespace busproof::ethercat {

using namespace std::chrono_literals;

bool Monitor::isReturning(Bus& bus, const EthernetFrame& frame) const
{
    const bool hasBit = (frame.source & returnedBit) != 0;
    if (!hasBit && !std::exchange(bus.showsDirection, true)) {
        bus.channel->setEndpoints({macText(frame.source), "EtherCAT"});
    }
    if (bus.showsDirection) {
        return hasBit;
    }
    // A frame is back within microseconds, long before its index is used again.
    const Moment sent = bus.underWay[m_datagrams.front().index];
    return std::ranges::any_of(m_datagrams, [](const Datagram& one) { return one.workingCounter != 0; }) ||
           (sent.packet != 0 && sent.packet == frame.at.packet - 1 && frame.at.time - sent.time < 100us);
}

void Monitor::pairUp(Bus& bus, bool returns, Moment at) const
{
    const Moment sent = std::exchange(bus.underWay[m_datagrams.front().index], returns ? Moment() : at);
    if (sent.packet != 0 && returns) {
        ++bus.answered;
        bus.channel->state(LinkState::Running, at);
    } else if (sent.packet != 0 && bus.answered > 0) {
        bus.channel->counters().add("lost_frames", 1);
        bus.channel->finding({ethercatFinding("lost_frames"), sent, {}, 0, at.packet});
    } else if (returns && bus.frames.a == 0) {
        bus.channel->state(LinkState::Running, at);
    }
}

void Monitor::followArea(Bus& bus, const Datagram& datagram, Moment at)
{
    constexpr std::size_t mostAreas = 1024;
    const std::uint64_t key = std::uint64_t{datagram.address} << 24 | datagram.data.size() << 8 |
                              static_cast<unsigned>(datagram.command);
    if (bus.areas.size() == mostAreas) {
        bus.areas.clear();
    }
    Area& area = bus.areas[key];
    const Moment before = std::exchange(area.returned, at);
    // An area that was used only during the start-up must not set the cycle for good.
    if (!bus.timedArea || at.time - bus.areas[*bus.timedArea].returned.time > 1s) {
        bus.timedArea = key;
    }
    if (before.packet != 0 && bus.timedArea == key) {
        bus.cycles.at(bus.cycleCount++ % bus.cycles.size()) = at.time - before.time;
    }
    const auto counted = std::exchange(area.workingCounter, datagram.workingCounter);
    if (counted == datagram.workingCounter) {
        return;
    }
    const PointKey point{0, static_cast<std::uint8_t>(datagram.command), datagram.address};
    bus.channel->value(point, {.value = static_cast<double>(datagram.workingCounter)}, at);
    bus.channel->namePoint(point, "WKC " + hexText(datagram.address, 8).toStdString());
    bus.channel->counters().add("working_counter_changes", counted ? 1 : 0);
    // It rises as slaves start, which is no fault.
    if (counted > datagram.workingCounter) {
        bus.channel->finding({ethercatFinding("working_counter"),
                              at,
                              {{"address", hexText(datagram.address, 8)},
                               {"before", *counted},
                               {"seen", datagram.workingCounter}},
                              key,
                              before.packet});
    }
}

int Monitor::add(const EthernetFrame& frame)
{
    if (!decodeFrame(frame.payload, m_datagrams) || m_datagrams.empty()) {
        return 0;
    }
    auto known = m_buses.find(frame.source | returnedBit);
    if (known == m_buses.end()) {
        FrameChannel* channel = m_ledger.open(protocol(), {macText(frame.source), "EtherCAT"}, frame.at);
        if (channel == nullptr) {
            return 0;
        }
        channel->connectionBegan();
        known = m_buses.emplace(frame.source | returnedBit, Bus{channel}).first;
    }
    Bus& bus = known->second;
    const bool returns = isReturning(bus, frame);
    pairUp(bus, returns, frame.at);
    ++bus.frames[returns ? Side::B : Side::A];
    bus.channel->count(returns ? Side::B : Side::A, frame.payload.size(), frame.at);
    for (const Datagram& datagram : m_datagrams) {
        if (!datagram.isLogical()) {
            continue;
        }
        if (returns) {
            followArea(bus, datagram, frame.at);
        }
        if (returns ? datagram.workingCounter != 0 : datagram.command != Command::LogicalRead) {
            m_listener({bus.channel->id(), returns, datagram.address, datagram.data, frame.at});
        }
    }
    return bus.channel->id();
}

void Monitor::updateCounters()
{
    for (auto& [address, bus] : m_buses) {
        auto& values = bus.channel->counters().values;
        values["frames"] = bus.frames.a + bus.frames.b;
        values["frames_out"] = bus.frames.a;
        values["frames_back"] = bus.frames.b;
        values["frames_paired"] = bus.answered;
        values["cycles"] = bus.cycleCount;
        values.try_emplace("lost_frames");
        std::vector<Duration> cycles(bus.cycles.begin(),
                                     bus.cycles.begin() + std::min(bus.cycleCount, std::ssize(bus.cycles)));
        std::ranges::sort(cycles);
        values["cycle_us"] = cycles.empty() ? 0 : cycles[cycles.size() / 2] / 1us;
    }
}

} // namespace busproof::ethercat
