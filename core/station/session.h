// One run of a live station: its sockets, its record, its log of steps, and the user's orders.
// It lives on one thread. The command line and the window know stations only through this.
#pragma once

#include "analysis/analysis.h"
#include "base/order.h"
#include "report/document.h"
#include "station/socket_network.h"
#include "station/traffic_record.h"

class QJsonObject;

namespace busproof::station {

struct NamedTable {
    QString key;
    QString title;
    Table table; ///< It owns its rows. If they are points, the first column names each as an order would.
    std::optional<Chart> chart;
};

struct SessionView {
    Banner status;
    std::vector<NamedTable> tables;
    std::size_t links = 1; ///< Among which an order's `link` chooses.
};

struct Question {
    QString text;    ///< Empty if the order needs no confirmation.
    QString confirm; ///< What the order's `confirm` must say.
    QString name;    ///< Or this.
};

class Session : protected Journal, private Node {
public:
    static constexpr std::size_t mostSteps = 10'000;

    explicit Session(const StationProtocol& spoken);
    Q_DISABLE_COPY_MOVE(Session)
    ~Session() override = default;

    /// Hears of each step as it ends.
    std::function<void(const Step&)> onStep;

    SocketNetwork& network() { return m_network; }
    virtual std::vector<const Verb*> verbs() const;
    virtual Result<Question> questionOf(const Order& order) const = 0;
    Result<> checkConfirmed(const Order& order) const;
    /// Logs the order with its result.
    void carryOut(const Order& order, const OrderDone& done);

    void logOrder(const QString& text, Timestamp started, const Result<QString>& result);

    /// Orders may begin.
    virtual bool isReady() const = 0;
    /// An error ends the run.
    virtual Result<> health() const = 0;
    /// An error while nothing at all has been achieved and every attempt has failed, or the run `isOver`.
    virtual Result<> achievement(bool isOver) const = 0;
    /// It has done all that it was started for.
    virtual bool isDone() const { return false; }
    /// Counts up whenever its first table is worth showing again.
    virtual std::int64_t rounds() const { return 0; }
    /// False if its traffic is bound to look faulty, as that of a scan.
    virtual bool isDiagnosed() const { return true; }
    /// Its own keys for the command line's JSON.
    virtual QJsonObject json() const;
    /// Ends its connections, within a few seconds.
    void finish();

    SessionView view();
    Result<NamedTable> table(const QString& key);
    bool hasTraffic() const { return m_record.packets() > 0 && isDiagnosed(); }
    const std::deque<Step>& steps() const { return m_steps; }
    /// Once, and only if the record `analyses`.
    Summary summary();
    /// For the recording so far, of which `size` octets are whole.
    AnalysisJob recordedJob(std::int64_t* size = nullptr);

protected:
    Result<> beginRecord(const RecordOptions& options, AnalysisOptions analysis);
    std::vector<const Verb*> withOwnVerbs(std::span<const Verb> own) const;
    ConnectionRecorder& recorder() { return m_record.recorder; }
    Duration steady() const { return m_network.steady(); }
    Timestamp wall() const { return m_network.wall(); }
    virtual void carryOutOwn(const Order& order, const OrderDone& done) = 0;
    virtual SessionView ownView() const = 0;
    virtual void windDown() = 0;
    virtual bool isClosed() const = 0;

    void step(Step step) override;
    void finding(Observation observation) override;

private:
    void opened(ConnectionId /*connection*/, const NetworkAddress& /*peer*/) override {}
    void received(ConnectionId /*connection*/, Bytes /*octets*/) override {}
    void closed(ConnectionId /*connection*/, const QString& /*why*/) override {}
    Duration advance() override;

    FindingLog m_findings;
    std::deque<Step> m_steps;
    TrafficRecord m_record;
    SocketNetwork m_network{&m_record.recorder};
    AnalysisJob m_job;
    std::multimap<Duration, OrderDone> m_waits;
    Duration m_nextFlush{};
};

using SessionMaker = std::function<Result<std::unique_ptr<Session>>()>;

template <typename Kind>
Result<std::unique_ptr<Session>> begun(const auto&... setup)
{
    auto session = std::make_unique<Kind>();
    return session->begin(setup...).map([&] { return std::unique_ptr<Session>(std::move(session)); });
}

} // namespace busproof::station
