#include "report/flat_document.h"

namespace busproof {
namespace {

struct Flattener {
    void operator()(const Heading& heading) { rows.insert(rows.end(), {Row(), Row{{heading.text}}}); }
    void operator()(const Paragraph& paragraph) { rows.push_back({{paragraph.text}}); }
    void operator()(const Banner& banner) { rows.push_back({{banner.headline}, {banner.detail}}); }
    void operator()(const HexListing& listing)
    {
        rows.push_back({{listing.caption}, {qString(toHex(listing.bytes))}});
    }

    void operator()(const Definitions& definitions)
    {
        for (const auto& [term, meaning] : definitions.entries) {
            rows.push_back({{term}, {meaning}});
        }
    }

    void operator()(const Table& table)
    {
        std::ranges::transform(table.columns, std::back_inserter(rows.emplace_back()),
                               [](const Column& column) { return Cell{column.title}; });
        for (std::size_t index = 0; index < table.rowCount; ++index) {
            rows.push_back(table.row(index));
        }
    }

    void operator()(const Chart& chart)
    {
        for (const Series& series : chart.series) {
            for (const TimedValue& one : series.values) {
                rows.push_back(
                    {{chart.title}, {series.name}, timeCell(one.time), {numberText(one.value), one.value}});
            }
        }
    }

    void operator()(const Timeline& timeline)
    {
        for (const auto& [name, spans] : timeline.lanes) {
            for (const StateSpan& span : spans) {
                rows.push_back(
                    {{name}, {span.text()}, timeCell(span.range.from), durationCell(span.range.length())});
            }
        }
    }

    void operator()(const TimeBar& bar)
    {
        for (const auto& [name, share] : bar.parts) {
            rows.push_back({{name}, durationCell(share)});
        }
    }

    void operator()(const SignatureLines& lines)
    {
        for (const QString& caption : lines.captions) {
            rows.push_back({{caption}, {QString(30, u'_')}});
        }
    }

    std::vector<Row> rows;
};

} // namespace

Table flattened(const Document& document)
{
    Flattener flattener;
    for (const Block& block : document.blocks) {
        std::visit(flattener, block);
    }
    std::vector<Column> columns{{document.title}};
    for (const Row& row : flattener.rows) {
        columns.resize(std::max(columns.size(), row.size()));
    }
    return tableOf(columns, std::move(flattener.rows), [width = columns.size()](Row row) {
        row.resize(width);
        return row;
    });
}

} // namespace busproof
