#include "station/session.h"

#include "base/catalogue/station_findings.h"
#include "report/result_tables.h"
#include "tables/table_files.h"

#include <QJsonObject>

namespace busproof::station {

using namespace std::chrono_literals;

namespace {

Table stepsTable(std::vector<Step> steps)
{
    return tableOf({{Tr::tr("Began (UTC)")},
                    {Tr::tr("Took"), true},
                    {Tr::tr("Link")},
                    {Tr::tr("Step")},
                    {Tr::tr("Result")}},
                   std::move(steps), [](const Step& step) {
                       const Duration took = step.ended - step.started;
                       return Row{timeCell(step.started),
                                  took < 50us ? Cell() : durationCell(took),
                                  {step.link},
                                  {step.what},
                                  {step.result, {}, step.succeeded ? Tone::Good : Tone::Bad}};
                   });
}

Table owningFindingsTable(std::vector<Finding> findings)
{
    const auto kept = std::make_shared<const std::vector<Finding>>(std::move(findings));
    std::vector<const Finding*> pointers;
    std::ranges::transform(*kept, std::back_inserter(pointers),
                           [](const Finding& finding) { return &finding; });
    Table table = findingsTable(std::move(pointers));
    table.row = [kept, row = table.row](std::size_t index) { return row(index); };
    return table;
}

} // namespace

Session::Session(const StationProtocol& spoken) : m_record(spoken, *this)
{
    m_network.add(*this);
}

Result<> Session::beginRecord(const RecordOptions& options, AnalysisOptions analysis)
{
    m_job = {{options.recording}, std::move(analysis)};
    return m_record.begin(options, m_job.options);
}

std::vector<const Verb*> Session::verbs() const
{
    using enum OrderParameter::Need;
    static const Verb frames{"frames",
                             Tr::phrase("Switch or filter the frame log"),
                             {{"log", Tr::phrase("Frame log"), Required, {"on", "off"}},
                              {"station", Tr::phrase("Only this common address or unit")}}};
    static const Verb save{"save-frames",
                           Tr::phrase("Save the frame log as pcapng"),
                           {{"output", Tr::phrase("Save as"), Required}}};
    static const Verb wait{"wait", {}, {{"seconds", {}, Required}}};
    static const Verb write{"export", {}, {{"table", {}, Required}, {"output", {}, Required}}};
    return {&frames, &save, &wait, &write};
}

std::vector<const Verb*> Session::withOwnVerbs(std::span<const Verb> own) const
{
    std::vector<const Verb*> all;
    std::ranges::transform(own, std::back_inserter(all), [](const Verb& verb) { return &verb; });
    std::ranges::copy(Session::verbs(), std::back_inserter(all));
    return all;
}

QJsonObject Session::json() const
{
    return {};
}

Result<NamedTable> Session::table(const QString& key)
{
    QStringList keys;
    for (const NamedTable& one : view().tables) {
        if (key.isEmpty() || key == one.key) {
            return one;
        }
        keys << one.key;
    }
    return failure(Tr::tr("there is no table \"%1\"; there are %2").arg(key.left(40), keys.join(", ")));
}

Result<> Session::checkConfirmed(const Order& order) const
{
    return questionOf(order).and_then([&](const Question& question) -> Result<> {
        const QString given = order["confirm"];
        if (question.text.isEmpty() || given == question.confirm ||
            (!given.isEmpty() && given.compare(question.name, Qt::CaseInsensitive) == 0)) {
            return {};
        }
        return failure(Tr::tr("this changes the plant (%1); to confirm, add confirm=%2")
                           .arg(question.text, question.confirm));
    });
}

void Session::logOrder(const QString& text, Timestamp started, const Result<QString>& result)
{
    step({started, m_network.wall(), Tr::tr("order"), text, result ? *result : result.error().message,
          result.has_value()});
    if (!result) {
        finding({stationFinding("order_failed"),
                 {},
                 {{"order", text}, {"why", result.error().message}},
                 qHash(text)});
    }
}

void Session::carryOut(const Order& order, const OrderDone& done)
{
    const OrderDone logged = [this, done, text = order.text(),
                              started = m_network.wall()](const Result<QString>& result) {
        logOrder(text, started, result);
        done(result);
    };
    m_network.touch();
    if (const auto confirmed = checkConfirmed(order); !confirmed) {
        logged(failure(confirmed.error()));
    } else if (order.is("frames")) {
        logged(order.whole("station", 0, 0xFFFF).map([&](std::uint32_t station) {
            m_record.frames.setOn(order["log"] == u"on",
                                  order["station"].isEmpty()
                                      ? std::nullopt
                                      : std::optional(static_cast<std::uint16_t>(station)));
            return Tr::tr("done");
        }));
    } else if (order.is("save-frames")) {
        logged(m_record.frames.save(order["output"]).map([] { return Tr::tr("saved"); }));
    } else if (order.is("export")) {
        logged(
            table(order["table"])
                .and_then([&](const NamedTable& named) { return writeTable(order["output"], named.table); })
                .map([] { return Tr::tr("saved"); }));
    } else if (!order.is("wait")) {
        carryOutOwn(order, logged);
    } else if (const auto seconds = order.number("seconds", 0, 0, 1e7)) {
        m_waits.emplace(m_network.steady() + fromSeconds(*seconds), done);
    } else {
        logged(failure(seconds.error()));
    }
}

Duration Session::advance()
{
    const Duration now = m_network.steady();
    while (!m_waits.empty() && m_waits.begin()->first <= now) {
        m_waits.extract(m_waits.begin()).mapped()(QString());
    }
    if (now >= m_nextFlush) {
        m_nextFlush = now + 1s;
        m_record.flush();
    }
    return m_waits.empty() ? m_nextFlush : std::min(m_nextFlush, m_waits.begin()->first);
}

void Session::finish()
{
    windDown();
    m_network.runUntil([this] { return isClosed(); }, 3s);
    m_record.flush();
}

void Session::step(Step step)
{
    if (onStep) {
        onStep(step);
    }
    m_steps.push_back(std::move(step));
    if (m_steps.size() > mostSteps) {
        m_steps.pop_front();
    }
}

void Session::finding(Observation observation)
{
    observation.at = {m_network.wall()};
    m_findings.add(0, std::move(observation));
}

SessionView Session::view()
{
    SessionView shown = ownView();
    std::vector<Finding> findings = m_findings.findings();
    const QString findingsTitle = Tr::tr("Findings (%1)").arg(findings.size());
    shown.tables.push_back({"steps", Tr::tr("Steps"), stepsTable({m_steps.rbegin(), m_steps.rend()})});
    shown.tables.push_back({"frames", Tr::tr("Frames"), m_record.frames.table()});
    shown.tables.push_back({"findings", findingsTitle, owningFindingsTable(std::move(findings))});
    return shown;
}

Summary Session::summary()
{
    Summary result = m_record.finish();
    result.addFindings(m_findings.findings());
    return result;
}

AnalysisJob Session::recordedJob(std::int64_t* size)
{
    const std::int64_t recorded = m_record.flush();
    if (size != nullptr) {
        *size = recorded;
    }
    AnalysisJob job = m_job;
    job.stationFindings = m_findings.findings();
    return job;
}

} // namespace busproof::station
