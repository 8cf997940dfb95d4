#include "report/history_export.h"

#include "tables/table_files.h"

#include <algorithm>

namespace busproof {

Result<> exportHistory(const AnalysisRef& analysis, const QStringList& names, const QString& path,
                       const Progress& progress)
{
    constexpr std::size_t mostRows = 1'000'000;
    struct Entry {
        std::string time;
        std::int64_t channel = 0;
        std::int64_t station = 0;
        std::string name;
        double value = 0;
        std::string unit;
        std::int64_t quality = 0;
    };
    return openProject(analysis.project).and_then([&](const std::unique_ptr<Database>& database) -> Result<> {
        std::vector<Entry> entries;
        Statement row =
            database->prepare("SELECT time, channel, station, name, value, unit, quality FROM named_history "
                              "WHERE analysis = ?1 AND (?2 = '' OR name = ?2 COLLATE NOCASE)");
        for (const QString& name : names.isEmpty() ? QStringList{QString()} : names) {
            const std::string wanted = name.toStdString();
            for (row.with(analysis.id, wanted); entries.size() <= mostRows && row.step();) {
                entries.push_back({row.text(), row.integer(), row.integer(), row.text(), row.real(),
                                   row.text(), row.integer()});
            }
        }
        if (!database->ok()) {
            return database->status();
        }
        if (entries.empty() || entries.size() > mostRows) {
            return failure(
                analysis.project,
                entries.empty()
                    ? Tr::tr("it holds no such values; they need a form or a map")
                    : Tr::tr(
                          "it holds more than a million values; name some, or query the view named_history"));
        }
        std::ranges::stable_sort(entries, {}, &Entry::time);
        return writeTable(path,
                          tableOf({{Tr::tr("Time (UTC)")},
                                   {Tr::tr("Channel"), true},
                                   {Tr::tr("Station or unit"), true},
                                   {Tr::tr("Name")},
                                   {Tr::tr("Value"), true},
                                   {Tr::tr("Unit")},
                                   {Tr::tr("Quality"), true}},
                                  std::move(entries),
                                  [](const Entry& one) {
                                      return Row{
                                          {qString(one.time)},
                                          {QString::number(one.channel)},
                                          {QString::number(one.station)},
                                          {qString(one.name)},
                                          {QString::number(shortestDecimal(one.value), 'g', 14), one.value},
                                          {qString(one.unit)},
                                          {QString::number(one.quality & 0xFF)}};
                                  }),
                          progress);
    });
}

} // namespace busproof
