#include "store/summary_store.h"

#include "analysis/protocols.h"
#include "base/finding_text.h"
#include "form/form_file.h"
#include "meter/map_file.h"
#include "store/alarm_store.h"
#include "store/row_ids.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace busproof {
namespace {

/// Loads the rows of one table, and holds the numbers in them to what the rest of the program relies on.
class Loader {
public:
    Loader(Database& database, std::int64_t analysis, Summary& summary)
        : m_database(database), m_analysis(analysis), m_summary(summary)
    {}

    void load()
    {
        forEachRow("SELECT iec104_parameters, packets, first_time, last_time, profisafe_places, fsoe_places, "
                   "live, kept_from FROM "
                   "raw_analyses WHERE id = ?",
                   &Loader::takeAnalysis);
        forEachRow("SELECT json FROM raw_analysis_forms WHERE analysis = ? ORDER BY form", &Loader::takeForm);
        forEachRow("SELECT unit, server, json FROM raw_analysis_maps WHERE analysis = ? ORDER BY map",
                   &Loader::takeMap);
        forEachRow("SELECT path, size, packets, dropped FROM raw_captures WHERE analysis = ? ORDER BY file",
                   &Loader::takeCapture);
        forEachRow("SELECT channel, framing, a, b, first_time, last_time, covered_until, state, outages, "
                   "downtime, responses, "
                   "response_total, response_min, response_max, down_since FROM raw_channels WHERE analysis "
                   "= ? ORDER BY "
                   "channel",
                   &Loader::takeChannel);
        forEachRow("SELECT channel, name, code, value FROM raw_counters WHERE analysis = ?",
                   &Loader::takeCounter);
        forEachRow("SELECT channel, name, value FROM raw_channel_facts WHERE analysis = ?",
                   &Loader::takeFact);
        forEachRow("SELECT point, channel, station, area, address, value, device_time, quality, type, cause, "
                   "time, packet, updates, name "
                   "FROM raw_points WHERE analysis = ? ORDER BY point",
                   &Loader::takePoint);
        forEachRow(
            "SELECT code, reason, severity, channel, time, packet, last_time, last_packet, count, details "
            "FROM raw_findings WHERE analysis = ? ORDER BY finding",
            &Loader::takeFinding);
        forEachRow("SELECT finding, packet FROM raw_evidence WHERE analysis = ? ORDER BY finding, packet",
                   &Loader::takeEvidence);
        m_summary.alarms = loadAlarms(m_database, m_analysis, true);
        require(std::ranges::all_of(m_summary.alarms, [this](const Alarm& one) {
            return one.finding.channel == 0 || isChannel(one.finding.channel);
        }));
    }

private:
    void forEachRow(std::string_view sql, void (Loader::*take)(Statement&))
    {
        Statement rows = m_database.prepare(sql);
        rows.with(m_analysis);
        while (rows.step()) {
            (this->*take)(rows);
        }
    }

    bool require(bool condition)
    {
        if (!condition) {
            m_database.fail(Tr::tr("the project is damaged (its tables contradict each other)"));
        }
        return condition;
    }

    bool isChannel(int id) const { return id >= 1 && id <= std::ssize(m_summary.channels); }

    void takeAnalysis(Statement& row)
    {
        m_summary.options.iec104 =
            iec104::LinkParameters::parse(qString(row.text())).value_or(iec104::LinkParameters{});
        m_summary.packets = row.integer();
        m_summary.period = {row.time(), row.time()};
        m_summary.options.profisafe.placements =
            profisafe::Placement::parseAll(qString(row.text())).value_or(std::vector<profisafe::Placement>());
        m_summary.options.fsoe.placements =
            fsoe::Placement::parseAll(qString(row.text())).value_or(std::vector<fsoe::Placement>());
        m_summary.liveness = static_cast<Liveness>(std::clamp(row.integer<int>(), 0, 2));
        m_summary.keptFrom = row.time();
        require(m_summary.period.from <= m_summary.period.to);
    }

    void takeForm(Statement& row)
    {
        auto stored = form::parseForm({}, QByteArray::fromStdString(row.text()));
        require(stored.has_value());
        m_summary.options.forms.push_back(
            std::make_shared<form::Agreement>(std::move(stored).value_or(form::AgreementForm())));
    }

    void takeMap(Statement& row)
    {
        const std::int64_t unit = row.integer();
        const std::string server = row.text();
        auto stored = meter::parseMap({}, QByteArray::fromStdString(row.text()));
        require(stored.has_value());
        m_summary.options.maps.push_back(
            {std::make_shared<meter::DeviceMap>(std::move(stored).value_or(meter::DeviceMap())),
             unit < 0 ? std::nullopt : std::optional(static_cast<std::uint8_t>(unit)), server});
    }

    void takeCapture(Statement& row)
    {
        m_summary.captures.push_back({qString(row.text()), row.integer(), row.integer(), row.integer()});
    }

    void takeChannel(Statement& row)
    {
        Channel channel{.id = row.integer<int>(),
                        .protocol = findProtocol(row.text()),
                        .endpoints = {row.text(), row.text()},
                        .seen = {row.time(), row.time()},
                        .coveredUntil = row.time(),
                        .state = linkStateFromKey(row.text())};
        channel.outages = row.integer();
        channel.downtime = row.duration();
        channel.responseTimes = {row.integer(), row.duration(), row.duration(), row.duration()};
        channel.downSince = row.optionalTime();
        if (require(channel.protocol != nullptr && channel.id == std::ssize(m_summary.channels) + 1)) {
            m_summary.channels.push_back(std::move(channel));
        }
    }

    void takeCounter(Statement& row)
    {
        const int channel = row.integer<int>();
        const std::string name = row.text();
        const int code = row.integer<int>();
        if (!require(isChannel(channel))) {
            return;
        }
        Counters& counters = m_summary.channels[channel - 1].counters;
        if (code == plainCounter) {
            counters.values[name] = row.integer();
        } else if (auto& tally = counters.tallies[name]; code != tallyName) {
            tally[code] = row.integer();
        }
    }

    void takeFact(Statement& row)
    {
        if (const int channel = row.integer<int>(); require(isChannel(channel))) {
            const std::string name = row.text();
            m_summary.channels[channel - 1].facts[name] = row.text();
        }
    }

    void takePoint(Statement& row)
    {
        const Point point{
            row.integer<int>(),
            row.integer<int>(),
            {row.integer<std::uint16_t>(), row.integer<std::uint8_t>(), row.integer<std::uint32_t>()},
            {row.real(), row.optionalTime(), row.integer<std::uint16_t>(), row.integer<std::uint8_t>(),
             row.integer<std::uint8_t>()},
            row.moment(),
            row.integer(),
            row.text()};
        if (require(isChannel(point.channel) && point.id == std::ssize(m_summary.points) + 1)) {
            m_summary.points.push_back(point);
        }
    }

    void takeFinding(Statement& row)
    {
        Finding finding{
            row.text(),
            row.text(),
            severityFromKey(row.text()),
            row.integer<int>(),
            row.moment(),
            row.moment(),
            row.integer(),
            findingValuesFromJson(QJsonDocument::fromJson(QByteArray::fromStdString(row.text())).object())};
        if (require(finding.channel == 0 || isChannel(finding.channel))) {
            m_summary.findings.push_back(std::move(finding));
        }
    }

    void takeEvidence(Statement& row)
    {
        const std::int64_t number = row.integer();
        if (require(number >= 1 && number <= std::ssize(m_summary.findings))) {
            m_summary.findings[number - 1].evidence.push_back(row.integer());
        }
    }

    Database& m_database;
    std::int64_t m_analysis;
    Summary& m_summary;
};

} // namespace

std::vector<AnalysisEntry> listAnalyses(Database& database)
{
    Statement rows = database.prepare("SELECT id, created, path FROM raw_analyses LEFT JOIN raw_captures ON "
                                      "analysis = id AND file = 0 ORDER BY id");
    std::vector<AnalysisEntry> entries;
    while (rows.step()) {
        entries.push_back({rows.integer(), rows.time(), qString(rows.text())});
    }
    return entries;
}

Result<StoredAnalysis> loadAnalysis(const AnalysisRef& wanted)
{
    const auto database = openProject(wanted.project);
    if (!database) {
        return failure(database.error());
    }
    // A monitor may be writing meanwhile.
    (*database)->execute("BEGIN");
    StoredAnalysis stored{wanted, {}, listAnalyses(**database)};
    if (stored.all.empty()) {
        (*database)->fail(Tr::tr("the project holds no analysis yet"));
    } else if (wanted.id == 0) {
        stored.ref.id = stored.all.back().id;
    } else if (std::ranges::find(stored.all, wanted.id, &AnalysisEntry::id) == stored.all.end()) {
        (*database)->fail(
            Tr::tr("there is no analysis %1; the latest is %2").arg(wanted.id).arg(stored.all.back().id));
    }
    Loader(**database, stored.ref.id, stored.summary).load();
    return (*database)->status().map([&] { return std::move(stored); });
}

Result<std::optional<StoredAnalysis>> loadAnalysisIfAny(const AnalysisRef& wanted)
{
    return openProject(wanted.project)
        .and_then([&](const std::unique_ptr<Database>& database) -> Result<std::optional<StoredAnalysis>> {
            if (wanted.id == 0 && listAnalyses(*database).empty() && database->ok()) {
                return std::optional<StoredAnalysis>();
            }
            return loadAnalysis(wanted).map(
                [](StoredAnalysis stored) { return std::optional(std::move(stored)); });
        });
}

} // namespace busproof
