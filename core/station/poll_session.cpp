#include "meter/three_phase.h"
#include "station/meter_tables.h"
#include "station/modbus_session.h"

#include <QDateTime>
#include <QJsonObject>

#include <algorithm>

namespace busproof::station {

namespace {

std::span<const Verb> pollVerbs()
{
    using enum OrderParameter::Need;
    static const std::vector<Verb> verbs{
        {"trend", Tr::phrase("Add to the trend, or take out"), {{"point", Tr::phrase("Name"), Required}}},
        {"show", Tr::phrase("Show another meter")},
        {"peek",
         Tr::phrase("Read raw registers"),
         {{"address", Tr::phrase("First address"), Required},
          {"count", Tr::phrase("How many")},
          {"table", Tr::phrase("Table"), Optional, {"input", "holding", "discrete", "coil"}}}},
        {"set-time",
         Tr::phrase("Set the clock"),
         {{"time", Tr::phrase("To, if not the present in UTC")},
          {"weekday", Tr::phrase("Weekday, if not the date's")}}}};
    return verbs;
}

Result<std::optional<Timestamp>> timeOf(const Order& order)
{
    QDateTime time = QDateTime::fromString(order["time"], Qt::ISODateWithMs);
    if (order["time"].isEmpty()) {
        return std::nullopt;
    }
    if (!time.isValid() || time.date().year() < 2000 || time.date().year() > 2099) {
        return failure(
            Tr::tr("\"%1\" is no time from 2000 to 2099; write one such as 2026-01-02T03:04:05.678")
                .arg(order["time"].left(40)));
    }
    time = time.timeSpec() == Qt::LocalTime ? QDateTime(time.date(), time.time(), Qt::UTC) : time;
    return Timestamp(std::chrono::milliseconds(time.toMSecsSinceEpoch()));
}

class PollSession final : public Session {
public:
    PollSession() : Session(modbusSpoken()) {}

    Result<> begin(const PollSetup& setup, const RecordOptions& record)
    {
        m_rounds = setup.timing.rounds;
        return m_bank.begin(setup, network(), *this, &recorder()).and_then([&] {
            for (const auto& [poller, one] : m_bank.meters()) {
                m_meters.push_back(one);
                poller->onRead = [this](const meter::Meter& read, const meter::ReadBlock&) {
                    judgeWiring(read);
                };
            }
            show(0);
            return beginRecord(record, {.maps = m_bank.mapUses()});
        });
    }

    std::vector<const Verb*> verbs() const override { return withOwnVerbs(pollVerbs()); }

    Result<Question> questionOf(const Order& order) const override
    {
        return m_bank.chosenBy(order).and_then([&](std::size_t index) {
            return timeOf(order).map([&](std::optional<Timestamp> time) {
                const QString text =
                    Tr::tr("set the clock of %1 to %2")
                        .arg(m_meters[index]->name,
                             time ? qString(dateTimeText(*time)) : Tr::tr("this computer's time in UTC"));
                return order.is("set-time") ? Question{text, "clock"} : Question();
            });
        });
    }

    bool isReady() const override { return m_bank.roundsOfAll() > 0; }
    bool isDone() const override { return m_rounds && m_bank.roundsOfAll() >= *m_rounds; }
    std::int64_t rounds() const override { return m_bank.roundsOfAll(); }
    Result<> health() const override { return {}; }

    Result<> achievement(bool isOver) const override
    {
        if (std::ranges::any_of(m_meters, &meter::Meter::hasAnyValue) || !isOver) {
            return {};
        }
        const meter::Meter& first = *m_meters.front();
        if (first.problem.isEmpty() && !first.values.front().problem.isEmpty()) {
            return failure(first.name, Tr::tr("%1, for every entry; does the map \"%2\" fit this device?")
                                           .arg(first.values.front().problem, first.map->name));
        }
        return failure(first.name,
                       first.problem.isEmpty() ? Tr::tr("nothing was read in time") : first.problem);
    }

    QJsonObject json() const override { return metersJson(m_meters, m_stoppedAt.value_or(steady())); }

private:
    void show(std::size_t index)
    {
        m_shown = index;
        m_trended.clear();
        const meter::Meter& shown = *m_meters[index];
        for (const char* name : {"Ua", "Ia", "P"}) {
            if (const auto row = shown.map->find(name); row && shown.trends.contains(*row)) {
                m_trended.push_back(*row);
            }
        }
        m_trended.resize(std::max<std::size_t>(m_trended.size(), 1));
    }

    // A hint must hold for two looks in a row, as a switching load is unbalanced for a moment.
    void judgeWiring(const meter::Meter& read)
    {
        auto& [round, before] = m_hints[&read];
        if (std::exchange(round, read.rounds + 1) == read.rounds + 1 && m_rounds != 1) {
            return;
        }
        std::set<std::pair<const FindingKind*, std::uint64_t>> now;
        for (Observation& hint : meter::wiringHints(read, steady())) {
            const auto key = *now.emplace(hint.kind, hint.subject).first;
            if (before.contains(key) || m_rounds == 1) {
                finding(std::move(hint));
            }
        }
        before = std::move(now);
    }

    Result<QString> toggleTrend(std::size_t index, const QString& name)
    {
        constexpr std::size_t mostTrended = 6;
        meter::Meter& one = *m_bank.meters()[index].meter;
        const auto row = one.map->find(name);
        if (!row) {
            return failure(Tr::tr("no entry is named %1").arg(name.left(40)));
        }
        if (index != m_shown) {
            show(index);
            m_trended.clear();
        }
        if (std::erase(m_trended, *row) > 0) {
            return Tr::tr("taken out");
        }
        one.trends[*row];
        m_trended.push_back(*row);
        m_trended.erase(m_trended.begin(), m_trended.end() - static_cast<std::ptrdiff_t>(
                                                                 std::min(m_trended.size(), mostTrended)));
        return Tr::tr("added");
    }

    void carryOutOwn(const Order& order, const OrderDone& done) override
    {
        const std::size_t index = m_bank.chosenBy(order).value();
        const auto [poller, one] = m_bank.meters()[index];
        const auto first =
            order.is("peek") ? order.whole("address", 0, 0xFFFF) : order.whole("weekday", 0, 7);
        const auto count = order.whole("count", 4, one->map->largestRead);
        if (!first || !count) {
            done(failure(first ? count.error() : first.error()));
        } else if (order.is("set-time")) {
            poller->setClock(*one, timeOf(order).value(), *first, done);
        } else if (order.is("peek")) {
            poller->peek(*one, static_cast<modbus::Table>(4 - order.choice("table")),
                         {static_cast<std::uint16_t>(*first),
                          static_cast<std::uint16_t>(std::clamp(*count, 1U, 0x10000 - *first))},
                         done);
        } else if (order.is("trend")) {
            done(toggleTrend(index, order["point"]));
        } else {
            show(index);
            done(one->name);
        }
    }

    SessionView ownView() const override
    {
        const Duration now = m_stoppedAt.value_or(steady());
        const meter::Meter& shown = *m_meters[m_shown];
        const auto answering = std::ranges::count_if(
            m_meters, [](const meter::Meter* one) { return one->rounds > 0 && one->problem.isEmpty(); });
        const auto hints = meter::wiringHints(shown, now);
        QStringList remarks{shown.name + (shown.problem.isEmpty() ? QString() : ": " + shown.problem)};
        for (const Observation& hint : hints) {
            remarks << hint.kind->title.text();
        }
        if (shown.drift) {
            remarks << Tr::tr("Its clock is %1").arg(meter::driftText(shown.drift));
        }
        if (std::ranges::none_of(shown.map->entries, &meter::MapEntry::isScaled)) {
            remarks << Tr::tr("Values are raw counts until the map has scales");
        }
        SessionView view{{answering == std::ssize(m_meters) && hints.empty() ? Tone::Good : Tone::Warning,
                          Tr::tr("Meters answering: %1 of %2").arg(answering).arg(m_meters.size()),
                          remarks.join(". ") + u'.'},
                         {{"values", Tr::tr("Values"), meterValuesTable(m_meters, now)},
                          {"raw", Tr::tr("Raw registers"), rawRegistersTable(shown)},
                          {"links", Tr::tr("Devices"), devicesTable(m_meters)}},
                         m_meters.size()};
        const Chart trend = meterTrend(shown, m_trended, wall());
        view.tables.front().chart = trend;
        view.tables.insert(view.tables.begin() + 1,
                           {"meter", Tr::tr("Three phases"), threePhaseTable(shown, now), trend});
        return view;
    }

    void windDown() override
    {
        m_stoppedAt = steady();
        m_bank.stop();
    }
    bool isClosed() const override { return true; }

    MeterBank m_bank;
    std::vector<const meter::Meter*> m_meters;
    std::optional<std::int64_t> m_rounds;
    std::optional<Duration> m_stoppedAt;
    std::size_t m_shown = 0;
    std::vector<qsizetype> m_trended;
    std::map<const meter::Meter*,
             std::pair<std::int64_t, std::set<std::pair<const FindingKind*, std::uint64_t>>>>
        m_hints;
};

} // namespace

Result<std::unique_ptr<Session>> makePollSession(const PollSetup& setup, const RecordOptions& record)
{
    return begun<PollSession>(setup, record);
}

} // namespace busproof::station
