// Capture files, packets, streams, and what the live stations receive.
#include "analysis/analysis.h"
#include "analysis/analyzer.h"
#include "analysis/diagnosis.h"
#include "capture/packet_decoder.h"
#include "capture/pcapng_writer.h"
#include "fuzz/fuzz_target.h"
#include "meter/map_file.h"
#include "meter/meter_server.h"
#include "profinet/record_device.h"
#include "report/result_tables.h"
#include "report/summary_json.h"
#include "report/summary_listing.h"
#include "simulation/safety_stories.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/live_rig.h"
#include "support/scripts.h"
#include "support/test_main.h"
#include "traffic/packet_view.h"

#include <QBuffer>
#include <QJsonObject>

namespace busproof::test {
namespace {

// A mark between pieces outlasts the fuzzer's insertions, as a length would not.
constexpr QByteArrayView pieceMark = "\xF5\xC3\xA7\x19";

/// Its first octet gives the sender, and a pause of 0.1 ms to an hour.
struct Piece {
    Side sender = Side::A;
    Duration pause{};
    Bytes octets;
};

std::vector<Piece> piecesOf(const QByteArray& input)
{
    std::vector<Piece> pieces;
    for (qsizetype from = 0, end = 0; from < input.size(); from = end + pieceMark.size()) {
        end = input.indexOf(pieceMark, from);
        end = end < 0 ? input.size() : end;
        ByteReader reader(bytesOf(input).subspan(from, end - from));
        const int control = reader.u8();
        pieces.push_back({control % 2 == 0 ? Side::A : Side::B, fromSeconds(1e-4 * std::pow(1.07, control)),
                          reader.rest()});
    }
    return pieces;
}

QByteArray pieceOf(Bytes octets, Side sender = Side::A)
{
    return (sender == Side::A ? "\x20" : "\x21") +
           QByteArray(reinterpret_cast<const char*>(octets.data()), std::ssize(octets)) +
           pieceMark.toByteArray();
}

QByteArray asPackets(const Recording& recording, std::size_t first, std::size_t count)
{
    QByteArray input;
    for (std::size_t index = first; index < std::min(recording.size(), first + count); ++index) {
        input += pieceOf(recording[index].bytes);
    }
    return input;
}

/// The payloads, less their first `skipped` octets.
QByteArray asStream(const Recording& recording, std::size_t count, std::size_t skipped = 0)
{
    QByteArray input;
    for (const RecordedPacket& packet : std::span(recording).first(std::min(count, recording.size()))) {
        if (const TcpSegment segment = decodePacket(LinkType::Ethernet, packet.bytes).segment;
            segment.payload.size() > skipped) {
            input +=
                pieceOf(segment.payload.subspan(skipped), segment.source.port < 10'000 ? Side::B : Side::A);
        }
    }
    return input;
}

struct KeptTraffic : TrafficSink {
    void packet(const Packet& one, std::int64_t /*connection*/) override
    {
        StoredPacket& kept = packets.at(one.at.packet - 1);
        kept = {.at = one.at, .linkType = one.linkType, .bytes = copyOf(one.bytes), .frames = kept.frames};
    }

    void frame(PacketNumber number, const Channel& channel, Side sender, Bytes octets) override
    {
        packets.at(number - 1).frames.push_back({channel.protocol, channel.id, sender, copyOf(octets)});
    }

    std::vector<StoredPacket> packets;
};

/// Analyses, and makes all texts that the window would show.
bool analyseAndShow(const Recording& recording, const AnalysisOptions& options,
                    LinkType linkType = LinkType::Ethernet)
{
    KeptTraffic traffic;
    traffic.packets.resize(recording.size());
    Analyzer analyzer(options, {.traffic = &traffic});
    for (PacketNumber number = 0; const auto& [time, bytes] : recording) {
        analyzer.add({{time, ++number}, linkType, bytes});
        if (number % 32 == 0) {
            analyzer.advance(time);
            analyzer.snapshot(time);
        }
    }
    const Summary summary = analyzer.finish();
    // Texts are slow to make, so only every eighth input is shown, and of that an eighth of the packets.
    const std::size_t draw = recording.empty() ? 0
                                               : qHashRange(recording.back().bytes.begin(),
                                                            recording.back().bytes.end(), recording.size());
    if (draw / 8 % 8 != 0) {
        return !summary.channels.empty();
    }
    QBuffer json;
    json.open(QIODevice::WriteOnly);
    writeSummaryJson(json, summary, {});
    summaryListing(summary);
    for (const Channel& channel : summary.channels) {
        for (const Table& table : {figuresTable(channel), marginTable(channel),
                                   pointsTable(summary, channel, pointsOf(summary, channel.id))}) {
            for (std::size_t index = 0; index < std::min<std::size_t>(table.rowCount, 16); ++index) {
                table.row(index);
            }
        }
    }

    for (std::size_t index = draw % 8; index < traffic.packets.size(); index += 8) {
        trafficRow(traffic.packets[index]);
        packetLayers(traffic.packets[index], &summary);
    }
    return !summary.channels.empty();
}

bool runPackets(const QByteArray& input, LinkType linkType = LinkType::Ethernet)
{
    Recording recording;
    for (Timestamp time = testStart; const Piece& piece : piecesOf(input)) {
        recording.push_back({time += piece.pause, copyOf(piece.octets)});
    }
    return analyseAndShow(recording, {}, linkType);
}

bool runLinkLayers(const QByteArray& input)
{
    using enum LinkType;
    return runPackets(input.mid(1), std::array{Ethernet, Null, RawIp, Loop, LinuxCooked, LinuxCooked2}.at(
                                        ByteReader(bytesOf(input)).u8() % 6));
}

bool runStream(const QByteArray& input, std::uint16_t port, const AnalysisOptions& options)
{
    Recording recording;
    TcpDialogue dialogue(recording, endpoints(port), testStart);
    if (input.size() % 4 != 0) {
        dialogue.open();
    }
    for (const Piece& piece : piecesOf(input)) {
        dialogue.wait(piece.pause);
        dialogue.send(piece.sender, piece.octets);
    }
    return analyseAndShow(recording, options);
}

Recording storyOf(const QString& words)
{
    std::vector<const Verb*> verbs;
    std::ranges::transform(storyVerbs(), std::back_inserter(verbs), [](const Verb& verb) { return &verb; });
    const StoryResult story = valueOf(
        playStory(valueOf(Order::parse(words + " output=" + scratchFileWith({}, "story.pcapng"), verbs))));
    Recording all;
    for (const QString& capture : story.captures) {
        std::ranges::move(recordingOf(capture), std::back_inserter(all));
        QFile::remove(capture);
    }
    return sortedByTime(all);
}

/// Cyclic frames that repeat add nothing but length.
QByteArrayList storySeeds(const QStringList& stories)
{
    QByteArrayList seeds;
    for (const QString& words : stories) {
        Recording story = storyOf(words);
        std::set<ByteBuffer> seen;
        std::erase_if(story, [&](const RecordedPacket& packet) {
            const bool isCyclic = packet.bytes.at(12) != 0x08;
            return isCyclic &&
                   !seen.insert(
                            copyOf(Bytes(packet.bytes).first(std::min<std::size_t>(packet.bytes.size(), 56))))
                        .second;
        });
        seeds << asPackets(story, 0, 40) << asPackets(story, 0, 100);
    }
    return seeds;
}

Recording liveDialogue()
{
    LiveRig rig;
    rig.startOutstation();
    rig.startMaster();
    for (const char* order : {"command 88/1 on", "command 88/513 250", "read 88/2049", "interrogate"}) {
        rig.order(*rig.master, order);
    }
    return rig.recording;
}

/// Each piece is an ASDU for our own master or outstation, or else raw octets for it and for the simulated
/// devices.
bool runStations(const QByteArray& input)
{
    static const form::AgreementForm agreed = liveForm();
    static const auto map = std::make_shared<meter::DeviceMap>(valueOf(meter::loadMap("simulator")));
    PerSide<LiveRig> rigs{LiveRig(agreed), LiveRig(agreed)};
    rigs.a.startOutstation();
    PerSide<BarePeer> peers{BarePeer(rigs.a, Side::A), BarePeer(rigs.b, Side::B)};
    rigs.b.startMaster();
    meter::MeterServer meter(rigs.a.network, rigs.a.journal, map, {1});
    meter.useSerialPort([](Bytes) {});
    profinet::RecordDevice device;
    for (const Piece& piece : piecesOf(input)) {
        if (piece.pause < 200us) {
            meter.received(0, piece.octets);
            device.answer(piece.octets);
            peers[piece.sender].sendRaw(toHex(piece.octets).c_str());
        } else if (piece.octets.size() < 250) {
            peers[piece.sender].link().send(piece.octets, rigs[piece.sender].network.steady());
        }
        rigs[piece.sender].network.runFor(std::min<Duration>(piece.pause, 20s));
    }
    return !peers.a.asdus.empty();
}

QByteArrayList stationSeeds()
{
    QByteArray raw;
    for (const char* request : {"01 04 00 00 00 02 71 CB", "01 06 00 01 00 03 98 0B"}) {
        raw += pieceOf(hex(request)).replace(0, 1, "\x02");
    }
    for (const RecordedPacket& packet : storyOf("ipar size=8")) {
        const auto datagram = decodePacket(LinkType::Ethernet, packet.bytes).datagram;
        raw += datagram && raw.size() < 2000 ? pieceOf(*datagram).replace(0, 1, "\x02") : QByteArray();
    }
    const QByteArray asdus = asStream(liveDialogue(), 100, iec104::apciSize);
    return {asdus, asdus + raw, asStream(healthyIec104(2404), 60, iec104::apciSize)};
}

QByteArrayList captureSeeds()
{
    Recording recording = healthyIec104(2404);
    recording.resize(12);
    const QString path = scratchFileWith({}, "seed");
    valueOf(writeCapture(path, recording));
    const QByteArray pcap = contentOf(path);
    PcapngWriter writer(path, {{"eth0"}, {"lo", LinkType::Null}});
    std::ranges::for_each(recording,
                          [&](const RecordedPacket& packet) { writer.add(packet.time, packet.bytes); });
    valueOf(writer.flush());
    return {pcap, contentOf(path)};
}

} // namespace

std::vector<FuzzTarget> wireTargets()
{
    using modbus::Framing;
    const auto packets = [](const QByteArray& input) { return runPackets(input); };
    const AnalysisOptions papers{.forms = {std::make_shared<form::Agreement>(liveForm())},
                                 .maps = {valueOf(meter::MapUse::load("aet"))}};
    return {
        {"capture",
         [](const QByteArray& input) {
             return analyzeCaptures({{scratchFileWith(input, "capture")}}).has_value();
         },
         captureSeeds},
        {"packets", runLinkLayers,
         [] {
             return QByteArrayList{'\0' + asPackets(healthyIec104(2404), 0, 30),
                                   '\0' + asPackets(withPrpTwins(healthyModbus(Framing::Tcp, 502)), 0, 40),
                                   '\0' + asPackets(storyOf("bus nodes=3 duration=1"), 0, 60)};
         }},
        {"iec104", [papers](const QByteArray& input) { return runStream(input, 2404, papers); },
         [] { return QByteArrayList{asStream(healthyIec104(2404), 60), asStream(liveDialogue(), 100)}; }},
        {"modbus", [papers](const QByteArray& input) { return runStream(input, 502, papers); },
         [] {
             return QByteArrayList{asStream(healthyModbus(Framing::Tcp, 502), 40),
                                   asStream(healthyModbus(Framing::Rtu, 502), 40)};
         }},
        {"profinet", packets,
         [] { return storySeeds({"profisafe duration=1", "profisafe duration=1 crc=32", "ipar size=8"}); }},
        {"fsoe", packets,
         [] {
             return storySeeds({"fsoe duration=0.3", "fsoe duration=0.3 startup=address",
                                "fsoe duration=0.3 connections=2"});
         }},
        {"stations", runStations, stationSeeds},
    };
}

} // namespace busproof::test
