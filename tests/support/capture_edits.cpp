#include "support/capture_edits.h"

#include "capture/capture_merger.h"
#include "capture/packet_decoder.h"
#include "capture/packet_encoder.h"

#include <algorithm>

namespace busproof::test {
namespace {

TcpSegment segmentOf(const RecordedPacket& packet)
{
    return decodePacket(LinkType::Ethernet, packet.bytes).segment;
}

} // namespace

std::size_t pick(Random& random, std::size_t count)
{
    return random() % count;
}

Recording split(const Recording& recording, Random& random, std::size_t longest)
{
    Recording result;
    for (const RecordedPacket& packet : recording) {
        TcpSegment segment = segmentOf(packet);
        Bytes rest = segment.payload;
        if (rest.empty()) {
            result.push_back(packet);
        }
        while (!rest.empty()) {
            segment.payload = rest.first(std::min(rest.size(), 1 + pick(random, longest)));
            result.push_back({packet.time, encodeEthernetPacket(segment)});
            segment.sequence += static_cast<std::uint32_t>(segment.payload.size());
            rest = rest.subspan(segment.payload.size());
        }
    }
    return result;
}

Recording coalesced(const Recording& recording)
{
    Recording result;
    for (const RecordedPacket& packet : recording) {
        const TcpSegment next = segmentOf(packet);
        TcpSegment joined = result.empty() ? TcpSegment{} : segmentOf(result.back());
        if (joined.source != next.source || joined.payload.empty() || next.payload.empty() ||
            packet.time - result.back().time > std::chrono::milliseconds(50)) {
            result.push_back(packet);
            continue;
        }
        const ByteBuffer payload = ByteWriter().append(joined.payload).append(next.payload).bytes();
        joined.payload = payload;
        result.back() = {packet.time, encodeEthernetPacket(joined)};
    }
    return result;
}

Recording reordered(Recording recording, Random& random)
{
    for (std::size_t index = 0; index + 3 < recording.size(); index += 1 + pick(random, 4)) {
        RecordedPacket& later = recording[index + 1 + pick(random, 3)];
        if (later.time - recording[index].time < std::chrono::milliseconds(100)) {
            std::swap(recording[index].bytes, later.bytes);
        }
    }
    return recording;
}

Recording retransmitted(const Recording& recording, Random& random)
{
    Recording result;
    for (std::size_t index = 0; index < recording.size(); ++index) {
        result.push_back(recording[index]);
        const RecordedPacket& earlier = recording[index - std::min(index, pick(random, 6))];
        // TCP does not repeat a bare acknowledgement.
        if (pick(random, 3) == 0 &&
            (segmentOf(earlier).flags != TcpSegment::ack || &earlier == &recording[index])) {
            result.push_back({recording[index].time, earlier.bytes});
        }
    }
    return result;
}

Recording withPrpTwins(const Recording& recording)
{
    Recording result;
    for (RecordedPacket packet : recording) {
        packet.bytes.resize(std::max<std::size_t>(packet.bytes.size(), 60));
        for (const unsigned lan : {0xA000U, 0xB000U}) {
            result.push_back({packet.time, ByteWriter()
                                               .append(packet.bytes)
                                               .u16be(result.size() / 2)
                                               .u16be(lan | (packet.bytes.size() - 8))
                                               .u16be(0x88FB)
                                               .bytes()});
        }
    }
    return result;
}

Recording without(Recording recording, std::size_t firstIndex, std::size_t count)
{
    const auto first = recording.begin() + static_cast<std::ptrdiff_t>(firstIndex);
    recording.erase(first,
                    first + static_cast<std::ptrdiff_t>(std::min(count, recording.size() - firstIndex)));
    return recording;
}

Recording onlyFrom(Recording recording, std::uint16_t sourcePort)
{
    std::erase_if(recording, [sourcePort](const RecordedPacket& packet) {
        return segmentOf(packet).source.port != sourcePort;
    });
    return recording;
}

Recording sortedByTime(Recording recording)
{
    std::ranges::stable_sort(recording, {}, &RecordedPacket::time);
    return recording;
}

Recording recordingOf(const QString& path)
{
    Recording recording;
    CaptureMerger merger = CaptureMerger::open({path}).value();
    while (const Packet* packet = merger.next()) {
        recording.push_back({packet->at.time, copyOf(packet->bytes)});
    }
    return recording;
}

} // namespace busproof::test
