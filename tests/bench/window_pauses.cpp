// Measures the longest pause of the real window's event loop while it is used.
// `stations`: one master with 200 outstations of 500 changing points each. Prints the pause in ms and values
// a second.
// PROJECT: prints the pauses of opening it, of visiting every page, of showing trends, and of scrolling
// Traffic.
#include "station/socket_network.h"
#include "support/live_rig.h"
#include "support/widget_search.h"
#include "ui/charts/time_chart.h"
#include "ui/form/form_page.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QTabWidget>
#include <QThread>

#include <future>

namespace {

using namespace busproof;
using namespace busproof::test;
using namespace std::chrono_literals;

class PauseMeter {
public:
    PauseMeter()
    {
        QObject::connect(&m_tick, &QTimer::timeout,
                         [this] { m_longest = std::max(m_longest, m_sinceTick.restart()); });
        m_tick.start(1);
        m_sinceTick.start();
    }

    qint64 longest() const { return m_longest; }

private:
    QTimer m_tick;
    QElapsedTimer m_sinceTick;
    qint64 m_longest = 0;
};

void letRun(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

void scrollThrough(const QTableView& view)
{
    for (int step = 1; step <= 20; ++step) {
        view.verticalScrollBar()->setValue(view.verticalScrollBar()->maximum() / 20 * step);
        letRun(50ms);
    }
}

void serveStations(const form::AgreementForm& agreed, std::promise<QStringList>& addresses,
                   const std::atomic<bool>& isOver)
{
    KeptJournal journal;
    station::SocketNetwork network;
    const telecontrol::Terms terms(std::make_shared<form::Agreement>(agreed));
    std::list<telecontrol::Outstation> outstations;
    QStringList listening;
    for (int count = 0; count < 200; ++count) {
        auto& one = outstations.emplace_back(telecontrol::Context{network, journal, terms},
                                             telecontrol::OutstationOptions(),
                                             std::make_unique<telecontrol::MemoryQueue>());
        listening << "127.0.0.1:" + QString::number(network.listen(one, {"127.0.0.1", 0}).value());
    }
    addresses.set_value(listening);
    for (int second = 0; !isOver; ++second) {
        for (telecontrol::Outstation& one : outstations) {
            for (telecontrol::PointIndex index = 0; index < one.plant().image.points().size(); ++index) {
                one.plant().image.set(index, second + index);
            }
            network.runUntil([] { return false; }, 4ms);
        }
    }
}

int measureStations(ui::MainWindow& window)
{
    form::AgreementForm agreed = liveForm();
    agreed.signalList.clear();
    addSignals(agreed, 36, 2049, 500);
    std::promise<QStringList> addresses;
    std::atomic<bool> isOver = false;
    const std::unique_ptr<QThread> plant(QThread::create([&] { serveStations(agreed, addresses, isOver); }));
    plant->start();
    window.findChild<ui::FormPage*>()->document().load(agreed);
    visible<ui::ProjectTree>(window).choose(ui::Page::Stations);
    visible<QLineEdit>(window, "outstations").setText(addresses.get_future().get().join(u' '));
    letRun(500ms);

    const PauseMeter meter;
    QElapsedTimer running;
    running.start();
    clickButton(window, "Start");
    letRun(3s);
    auto& tables = visible<QTabWidget>(window, "stationTables");
    for (int tab = tables.count() - 1; tab >= 0; --tab) {
        tables.setCurrentIndex(tab);
        scrollThrough(visible<QTableView>(tables));
    }
    tableNamed(window, "received").horizontalHeader()->setSortIndicator(3, Qt::DescendingOrder);
    letRun(5s);
    const QString status = labelsOf(window);
    const double values = status.section("Values received: ", 1)
                              .section(u'.', 0, 0)
                              .remove(QRegularExpression("\\D"))
                              .toDouble();
    std::printf("%lld %.0f\n", meter.longest(), 1000 * values / static_cast<double>(running.elapsed()));
    isOver = true;
    plant->wait();
    return status.contains("200 of 200") && status.contains("100000 of 100000") &&
                   status.contains("Rows: " + countText(100'000))
               ? 0
               : 1;
}

void waitUntil(const std::function<bool()>& isDone)
{
    for (const QDeadlineTimer patience(2min); !isDone(); letRun(20ms)) {
        if (patience.hasExpired()) {
            throw std::runtime_error("the window did not get there");
        }
    }
}

int measureProject(ui::MainWindow& window, const QString& project)
{
    const auto measure = [](const std::function<void()>& use) {
        const PauseMeter meter;
        use();
        letRun(200ms);
        std::printf("%lld\n", meter.longest());
    };
    auto& tree = visible<ui::ProjectTree>(window);
    letRun(500ms);
    measure([&] {
        window.workspace().open({project});
        waitUntil([&] { return window.workspace().analysis() != nullptr; });
    });
    measure([&] {
        for (int page = 0; page <= static_cast<int>(ui::Page::Reports); ++page) {
            tree.choose(static_cast<ui::Page>(page), page == static_cast<int>(ui::Page::Channel) ? 1 : 0);
            letRun(400ms);
        }
        waitUntil([&] { return labelsOf(window).contains("shown here"); });
    });
    measure([&] {
        for (int channel = 1; channel <= 10; ++channel) {
            tree.choose(ui::Page::Channel, channel);
            letRun(100ms);
            for (const int row : {0, 500, 1000}) {
                QTableView& points = tableNamed(window, "points");
                points.selectRow(row % points.model()->rowCount());
                const QString address =
                    "address " + points.currentIndex().siblingAtColumn(1).data().toString() + u':';
                waitUntil(
                    [&] { return visible<ui::TimeChart>(window, "trend").chart().title.contains(address); });
            }
        }
    });
    waitUntil([&] { return window.workspace().activity().isEmpty(); });
    measure([&] {
        tree.choose(ui::Page::Traffic);
        waitUntil([&] {
            return tableNamed(window, "traffic").model()->rowCount() ==
                   window.workspace().analysis()->summary().packets;
        });
        scrollThrough(tableNamed(window, "traffic"));
    });
    return 0;
}

} // namespace

int main(int argc, char** argv)
try {
    station::SocketNetwork::preferPlainEventLoop(false);
    const QApplication application(argc, argv);
    ui::MainWindow window;
    window.show();
    const QString what = QApplication::arguments().value(1);
    return what == u"stations" ? measureStations(window) : measureProject(window, what);
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
