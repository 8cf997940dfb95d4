#include "profisafe/ipar_monitor.h"

#include "base/catalogue/safety_traffic_findings.h"

#include <algorithm>
#include <ranges>

namespace busproof::profisafe {

namespace {

std::uint16_t addressOf(const IParMonitor::Owner& owner)
{
    return static_cast<std::uint16_t>(owner.record ? owner.record->value(FParameter::DestAdd) : 0);
}

Phrase serviceName(const IParRequest& request)
{
    return request.isSave() ? Tr::phrase("A save") : Tr::phrase("A restore");
}

} // namespace

void IParMonitor::abandon(const std::string& label, Phrase why)
{
    if (const auto entry = m_open.extract(label); !entry.empty()) {
        const Open& open = entry.mapped();
        open.owner.channel->finding(
            {safetyFinding("unfinished"),
             open.asked,
             {{"what", serviceName(open.request)}, {"address", addressOf(open.owner)}, {"why", why}},
             static_cast<std::uint64_t>(open.request.service)});
    }
}

void IParMonitor::alarm(const Owner& owner, const profinet::AlarmFrame& alarm, Moment at)
{
    constexpr std::size_t mostOpen = 1024;
    if (const auto item = diagnosisOf(alarm);
        item && item->appears && (item->errorType == 0x49 || item->errorType == 0x4A)) {
        abandon(owner.label, Tr::phrase("the device gave up waiting"));
    }
    const auto request =
        alarm.alarmType == profinet::alarm_type::uploadAndRetrieval && alarm.structure == iParStructure
            ? decodeAlarmItem(alarm.item)
            : std::nullopt;
    if (request && m_open.size() < mostOpen) {
        abandon(owner.label, Tr::phrase("the device had to ask again"));
        m_open[owner.label] = {owner, *request, at};
    }
}

bool IParMonitor::recordWritten(const Owner& owner, const profinet::RecordAccess& request)
{
    const auto open = m_open.find(owner.label);
    if (open == m_open.end() || open->second.request.isSave() ||
        open->second.request.index != request.index) {
        return false;
    }
    open->second.written = copyOf(request.data);
    return true;
}

void IParMonitor::recordAnswered(const Owner& owner, const profinet::RecordAccess& response, bool isRead,
                                 std::uint32_t status, Moment at)
{
    const auto found = m_open.find(owner.label);
    if (found == m_open.end() || found->second.request.index != response.index ||
        (isRead ? !found->second.request.isSave() : !found->second.written)) {
        return;
    }
    const Open& open = found->second;
    if (status != 0 || (isRead && response.data.size() < open.request.size)) {
        return abandon(owner.label, status != 0 ? Tr::phrase("the device refused the transfer")
                                                : Tr::phrase("fewer octets were read than it has"));
    }
    finish(open, isRead ? response.data : Bytes(*open.written), at);
    m_open.erase(found);
}

void IParMonitor::finish(const Open& open, Bytes data, Moment at)
{
    constexpr std::size_t mostKept = 32 << 20;
    const std::uint16_t address = addressOf(open.owner);
    const QString source = qString(open.owner.label);
    FrameChannel& channel = *open.owner.channel;
    channel.finding({safetyFinding("transfer"),
                     at,
                     {{"what", serviceName(open.request)}, {"address", address}, {"octets", data.size()}},
                     static_cast<std::uint64_t>(open.request.service),
                     open.asked.packet});
    const auto earlier = std::find_if(m_blocks.rbegin(), m_blocks.rend(), [&](const IParVersion& one) {
        return one.origin == IParVersion::Origin::CapturedSave &&
               (address != 0 && one.address != 0 ? one.address == address : one.source == source);
    });
    const auto archived = address != 0 ? m_archived.find(address) : m_archived.end();
    if (!open.request.isSave() && (earlier != m_blocks.rend() || archived != m_archived.end())) {
        Bytes saved = earlier != m_blocks.rend() ? earlier->data : archived->second;
        saved = saved.first(open.request.size == 0 ? saved.size()
                                                   : std::min<std::size_t>(saved.size(), open.request.size));
        if (!std::ranges::equal(saved, data)) {
            channel.finding({safetyFinding("restore_differs"),
                             at,
                             {{"address", address},
                              {"octets", data.size()},
                              {"saved", saved.size()},
                              {"offset", std::ranges::mismatch(saved, data).in1 - saved.begin()}},
                             0,
                             open.asked.packet});
        }
    }
    m_kept += data.size() + 256;
    if (!data.empty() && m_kept <= mostKept) {
        const bool hasCrc = open.owner.record && open.owner.record->holds(FParameter::IParCrc);
        m_blocks.push_back(
            {0,
             address,
             at.time,
             open.request.isSave() ? IParVersion::Origin::CapturedSave : IParVersion::Origin::CapturedRestore,
             source,
             hasCrc ? std::optional(open.owner.record->value(FParameter::IParCrc)) : std::nullopt,
             {},
             copyOf(data)});
    }
}

void IParMonitor::conclude(Timestamp end)
{
    for (const auto& [label, open] : std::map(m_open)) {
        if (end - open.asked.time > iParPatience) {
            abandon(label, Tr::phrase("nothing came while the device was waiting"));
        }
    }
}

} // namespace busproof::profisafe
