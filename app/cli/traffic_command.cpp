#include "app/cli/traffic_command.h"

#include "base/scratch_folder.h"
#include "store/import.h"
#include "tables/table_files.h"
#include "traffic/traffic_list.h"

#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>
#include <utility>

namespace busproof::cli {
namespace {

struct TrafficArguments {
    QStringList captures;
    QString project; ///< Instead of captures: the packets that it keeps as proof.
    QString filter;
    QString output;
    bool fields = false;
    bool json = false;
};

QString fieldListing(const Field& field, qsizetype depth)
{
    QString text = QString(2 * depth, u' ') + field.label + ": " + field.text + u'\n';
    for (const Field& child : field.children) {
        text += fieldListing(child, depth + 1);
    }
    return text;
}

QJsonObject fieldJson(const Field& field)
{
    QJsonObject json{{"key", qString(field.key)},
                     {"label", field.label},
                     {"text", field.text},
                     {"offset", static_cast<qint64>(field.offset)},
                     {"size", static_cast<qint64>(field.size)}};
    if (field.number) {
        json.insert("value", std::isfinite(*field.number) ? QJsonValue(*field.number) : QJsonValue());
    }
    QJsonArray children;
    for (const Field& child : field.children) {
        children.append(fieldJson(child));
    }
    if (!children.isEmpty()) {
        json.insert("fields", children);
    }
    return json;
}

QJsonObject packetJson(const StoredPacket& packet, bool withFields)
{
    const Row row = trafficRow(packet);
    const auto text = [&](TrafficColumn column) { return cellOf(row, column).text; };
    QJsonObject json{{"packet", qint64{packet.at.packet}},
                     {"time", qString(isoUtc(packet.at.time))},
                     {"channel", packet.channel == 0 ? QJsonValue() : QJsonValue(packet.channel)},
                     {"source", text(TrafficColumn::Source)},
                     {"destination", text(TrafficColumn::Destination)},
                     {"protocol", text(TrafficColumn::Protocol)},
                     {"content", text(TrafficColumn::Info)}};
    if (withFields) {
        QJsonArray layers;
        for (const PacketLayer& layer : packetLayers(packet)) {
            QJsonObject one = fieldJson(layer.field);
            if (!layer.reassembled.empty()) {
                one.insert("reassembled", qString(toHex(layer.reassembled, "")));
            }
            layers.append(one);
        }
        json.insert("fields", layers);
        json.insert("octets", qString(toHex(packet.bytes, "")));
    }
    return json;
}

QString packetListing(const StoredPacket& packet, bool withFields)
{
    QStringList cells;
    for (const Cell& cell : trafficRow(packet)) {
        cells << cell.text;
    }
    QString text = cells.join(u'\t') + u'\n';
    for (const PacketLayer& layer : withFields ? packetLayers(packet) : std::vector<PacketLayer>()) {
        text += fieldListing(layer.field, 1);
    }
    return text;
}

Result<> printPackets(TrafficSource& source, const PacketList& packets, const TrafficArguments& arguments)
{
    const char* separator = "\n";
    standardOutput().write(arguments.json ? R"({"packets":[)" : "");
    for (std::size_t row = 0; row < packets.size(); ++row) {
        const auto packet = source.reader().packet(packets.at(row));
        if (packet && arguments.json) {
            standardOutput().write(
                std::exchange(separator, ",\n") +
                QJsonDocument(packetJson(*packet, arguments.fields)).toJson(QJsonDocument::Compact));
        } else if (packet) {
            print(packetListing(*packet, arguments.fields));
        }
    }
    standardOutput().write(arguments.json ? "]}\n" : "");
    return source.status();
}

Result<AnalysisRef> sourceOf(const TrafficArguments& arguments, const ScratchFolder& scratch)
{
    if (arguments.captures.isEmpty() == arguments.project.isEmpty()) {
        return failure(Tr::tr("give either capture files or --project"));
    }
    if (!arguments.project.isEmpty()) {
        return loadAnalysis({arguments.project}).map([](const StoredAnalysis& stored) { return stored.ref; });
    }
    ProgressLine line;
    return scratch.file("traffic").and_then(
        [&](const QString& file) { return spoolTraffic({arguments.captures}, file, line.progress()); });
}

Outcome traffic(const TrafficArguments& arguments)
{
    const auto filter = TrafficFilter::parse(arguments.filter);
    if (!filter) {
        return failure("--filter", filter.error().message);
    }
    const ScratchFolder scratch;
    const auto ref = sourceOf(arguments, scratch);
    const auto source = ref.and_then(TrafficSource::open);
    auto packets = source.and_then([&](const auto&) { return listPackets(*ref, {*filter}, 0); });
    if (!packets) {
        return failure(packets.error());
    }
    (*source)->holdForReading();
    const Result<> done =
        arguments.output.isEmpty()
            ? printPackets(**source, *packets, arguments)
            : writeTable(arguments.output,
                         trafficTable(*source, std::make_shared<PacketList>(std::move(*packets))));
    return done.map([] { return ExitStatus::Done; });
}

} // namespace

void addTrafficCommand(Command& program)
{
    auto& arguments = program.keep<TrafficArguments>();
    Command command = program.add("traffic", Tr::tr("List packets and their decoded fields"),
                                  [&] { return traffic(arguments); });
    command.texts("CAPTURE", arguments.captures, "FILE", Tr::tr("pcap or pcapng files, merged by time"));
    command.text("--project", arguments.project, "FILE",
                 Tr::tr("List the packets that this project keeps as proof"));
    command.text("--filter", arguments.filter, "TERMS",
                 Tr::tr("Words and numbers to match, as in \"type=36 address=100..199\""));
    command.text("--output", arguments.output, "FILE", Tr::tr("Write the list as CSV or XLSX"));
    command.flag("--fields", arguments.fields, Tr::tr("Print every field"));
    command.json(arguments.json);
}

} // namespace busproof::cli
