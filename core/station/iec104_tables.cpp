#include "station/iec104_tables.h"

#include "iec104/causes.h"
#include "report/document_file.h"
#include "report/tones.h"
#include "tables/table_files.h"

namespace busproof::station {

using namespace telecontrol;

namespace {

/// Lets a table outlive the roles, whose forms its rows point into.
Table keepingForms(Table table, Roles roles)
{
    std::vector<Terms> kept;
    std::ranges::transform(roles, std::back_inserter(kept),
                           [](const auto& role) { return role->context().terms; });
    table.row = [forms = std::make_shared<std::vector<Terms>>(std::move(kept)),
                 row = table.row](std::size_t index) { return row(index); };
    return table;
}

Cell pointCell(PointAddress at)
{
    return {at.text(), static_cast<double>(at.key())};
}

Cell nameCell(const form::Signal* signal)
{
    return {signal != nullptr ? signal->fullName() : QString()};
}

Cell qualityCell(std::uint16_t flags)
{
    return {
        iec104::qualityText(flags), {}, (flags & iec104::quality::flaws) != 0 ? Tone::Warning : Tone::Good};
}

Cell momentCell(std::optional<Timestamp> time)
{
    return time && *time != Timestamp()
               ? Cell{qString(timeOfDayText(*time)), toSeconds(time->time_since_epoch())}
               : Cell();
}

Cell tickCell(const ReceivedPoint& point)
{
    if (!point.firstChange) {
        return {point.signal != nullptr ? Tr::tr("not yet") : QString(), 0,
                point.signal != nullptr ? Tone::Unknown : Tone::Plain};
    }
    Cell cell = timeCell(*point.firstChange);
    cell.tone = Tone::Good;
    return cell;
}

using NumberedPoint = std::pair<int, ReceivedPoint>;

std::vector<NumberedPoint> receivedPoints(Roles roles, bool isListedOnly)
{
    std::vector<NumberedPoint> points;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        for (const ReceivedPoint& point : roles[index]->values().points()) {
            if (!isListedOnly || point.signal != nullptr) {
                points.emplace_back(index + 1, point);
            }
        }
    }
    return points;
}

Cell receivedValueCell(const ReceivedPoint& point)
{
    return point.type == nullptr
               ? Cell()
               : Cell{valueText(point.signal, point.type->id, point.reading().value), point.reading().value};
}

} // namespace

Table linksTable(Roles roles)
{
    std::vector<std::pair<std::size_t, LinkView>> links;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        std::ranges::transform(roles[index]->links(), std::back_inserter(links),
                               [&](const LinkView& link) { return std::pair(index + 1, link); });
    }
    return tableOf({{Tr::tr("Link"), true},
                    {Tr::tr("Other side")},
                    {Tr::tr("Part")},
                    {Tr::tr("State")},
                    {Tr::tr("I-frames sent"), true},
                    {Tr::tr("I-frames received"), true},
                    {Tr::tr("Events waiting"), true}},
                   std::move(links), [](const std::pair<std::size_t, LinkView>& entry) {
                       const auto& [number, link] = entry;
                       return Row{numberCell(static_cast<std::int64_t>(number)),
                                  {link.peer},
                                  {link.part},
                                  {linkStateName(link.state).text(), {}, toneOf(link.state)},
                                  numberCell(link.sent),
                                  numberCell(link.received),
                                  numberCell(link.waitingEvents)};
                   });
}

Table receivedTable(Roles roles)
{
    return keepingForms(
        tableOf({{Tr::tr("Point")},
                 {Tr::tr("Link"), true},
                 {Tr::tr("Name")},
                 {Tr::tr("Value"), true},
                 {Tr::tr("Quality")},
                 {Tr::tr("Type"), true},
                 {Tr::tr("Cause")},
                 {Tr::tr("Time tag")},
                 {Tr::tr("Received (UTC)")},
                 {Tr::tr("Checkout: first change")}},
                receivedPoints(roles, false),
                [](const NumberedPoint& entry) {
                    const auto& [link, point] = entry;
                    Row row{pointCell(point.at), numberCell(link), nameCell(point.signal),
                            receivedValueCell(point)};
                    if (point.type != nullptr) {
                        const Reading reading = point.reading();
                        row.insert(row.end(), {qualityCell(reading.quality),
                                               numberCell(reading.type),
                                               {iec104::causeName(reading.cause).text()},
                                               momentCell(reading.deviceTime),
                                               momentCell(point.received)});
                    } else {
                        row.insert(row.end(), {{Tr::tr("not received"), {}, Tone::Unknown}, {}, {}, {}, {}});
                    }
                    row.push_back(tickCell(point));
                    return row;
                }),
        roles);
}

Table servedTable(Roles roles)
{
    const auto points = std::as_const(*roles.front()).plant().image.points();
    return keepingForms(
        tableOf({{Tr::tr("Point")},
                 {Tr::tr("Name")},
                 {Tr::tr("Value"), true},
                 {Tr::tr("Quality")},
                 {Tr::tr("Deadband"), true},
                 {Tr::tr("Time tag")},
                 {Tr::tr("Changed (UTC)")},
                 {Tr::tr("Sent (UTC)")}},
                std::vector(points.begin(), points.end()),
                [](const ServedPoint& point) {
                    const double deadband = point.signal->scaled(point.family, point.deadband);
                    return Row{pointCell(point.at),
                               nameCell(point.signal),
                               {valueText(point.signal, point.family, point.now.value), point.now.value},
                               qualityCell(point.now.quality),
                               deadband > 0 ? Cell{numberText(deadband), deadband} : Cell(),
                               momentCell(point.now.deviceTime),
                               momentCell(point.changed),
                               momentCell(point.sent)};
                }),
        roles);
}

Table commandsTable(Roles roles, form::Mark way)
{
    const Terms& terms = roles.front()->context().terms;
    std::vector<std::pair<const form::Signal*, const iec104::AsduType*>> commands;
    for (const form::Signal& signal : terms.form().signalList) {
        if (const iec104::AsduType* type =
                signal.command.address ? terms.commandType(signal, way) : nullptr) {
            commands.emplace_back(&signal, type);
        }
    }
    return keepingForms(
        tableOf({{Tr::tr("Point")}, {Tr::tr("Name")}, {Tr::tr("Type")}, {Tr::tr("Values")}},
                std::move(commands),
                [](const std::pair<const form::Signal*, const iec104::AsduType*>& entry) {
                    const auto [signal, type] = entry;
                    const double off = type->family == 45 ? 0 : 1;
                    return Row{pointCell({signal->commonAddress, signal->command.address.value_or(0)}),
                               nameCell(signal),
                               {QStringLiteral("%1 %2").arg(type->id).arg(type->meaning.text())},
                               {type->family > 47 ? signal->unit
                                                  : valueText(signal, type->id, off + 1) + ", " +
                                                        valueText(signal, type->id, off)}};
                }),
        roles);
}

CheckoutCount checkoutCount(Roles roles)
{
    CheckoutCount count;
    for (const auto& role : roles) {
        for (const ReceivedPoint& point : role->values().points()) {
            count.listed += point.signal != nullptr ? 1 : 0;
            count.ticked += point.signal != nullptr && point.firstChange ? 1 : 0;
        }
    }
    return count;
}

Result<> writeCheckout(Roles roles, const QString& path)
{
    const Table table = tableOf({{Tr::tr("Link"), true},
                                 {Tr::tr("Point")},
                                 {Tr::tr("Name")},
                                 {Tr::tr("First change (UTC)")},
                                 {Tr::tr("Last value")}},
                                receivedPoints(roles, true), [](const NumberedPoint& entry) {
                                    const auto& [link, point] = entry;
                                    return Row{numberCell(link), pointCell(point.at), nameCell(point.signal),
                                               tickCell(point), receivedValueCell(point)};
                                });
    if (!isDocumentPath(path)) {
        return writeTable(path, table);
    }
    const auto [ticked, listed] = checkoutCount(roles);
    return writeDocument(path, {Tr::tr("Point-to-point checkout"),
                                {Banner{ticked == listed && listed > 0 ? Tone::Good : Tone::Unknown,
                                        Tr::tr("Signals seen to change: %1 of %2").arg(ticked).arg(listed),
                                        roles.front()->context().terms.form().settings.text("title")},
                                 table,
                                 SignatureLines{{Tr::tr("At the plant: signature, date"),
                                                 Tr::tr("At the control centre: signature, date")}}}});
}

} // namespace busproof::station
