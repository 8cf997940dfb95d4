#include "form/presets.h"
#include "support/devices.h"
#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/charts/time_chart.h"
#include "ui/common/table_panel.h"
#include "ui/form/form_page.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>

namespace busproof::test::ui_stations_page {

using namespace ui;

class StationsPageTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;

    void openKind(int index) const { visible<QTabWidget>(*m_window, "stationKinds").setCurrentIndex(index); }
    void openTable(int index) const
    {
        visible<QTabWidget>(*m_window, "stationTables").setCurrentIndex(index);
    }
    QString cell(const char* table, int row, int column) const
    {
        return tableNamed(*m_window, table).model()->index(row, column).data().toString();
    }

    void answerDialog(const char* table, const QString& value) const
    {
        QTableView& view = tableNamed(*m_window, table);
        view.setCurrentIndex(view.model()->index(0, 0));
        Q_EMIT view.activated(view.currentIndex());
        visible<QComboBox>(*m_window, "value").setEditText(value);
        visible<QDialog>(*m_window).accept();
    }

private Q_SLOTS:
    void init()
    {
        m_window = std::make_unique<MainWindow>();
        m_window->show();
        m_window->findChild<FormPage*>()->document().load(valueOf(form::presetForm("example")));
        visible<ProjectTree>(*m_window).choose(Page::Stations);
    }

    void cleanup() { m_window.reset(); }

    void masterCommandsOurOutstation()
    {
        openKind(1);
        visible<QLineEdit>(*m_window, "listen").setText("0");
        clickButton(*m_window, "Start");
        QTRY_VERIFY(labelsOf(*m_window).contains("Listening on"));
        const QString address = labelsOf(*m_window).section("Listening on ", 1).section(". ", 0, 0);
        answerDialog("served", "Stopped");
        QTRY_COMPARE(cell("served", 0, 3), "time invalid");

        openKind(0);
        visible<QLineEdit>(*m_window, "outstations").setText(address);
        clickButton(*m_window, "Start");
        QTRY_VERIFY(labelsOf(*m_window).contains("Outstations started: 1 of 1"));
        QTRY_COMPARE(cell("received", 0, 3), "Stopped");
        openTable(1);
        answerDialog("commands", "Running");
        QTRY_VERIFY(labelsOf(*m_window).contains("set Pump 1: Motor (88/1) to Running, at " + address));
        clickButton(*m_window, "Send");
        QTRY_VERIFY(labelsOf(*m_window).contains("command 88/1 Running: completed"));
        QTRY_VERIFY(labelsOf(*m_window).contains("Signals seen to change: 1 of 9"));

        clickButton(*m_window, "Stop");
        QTRY_VERIFY(m_window->workspace().analysis() != nullptr);
        QCOMPARE(m_window->workspace().analysis()->summary().channel(1).counters.value("commands"), 2);
        QVERIFY(labelsOf(*m_window).contains("Stopped"));
        visible<ProjectTree>(*m_window).choose(Page::Traffic);
        QTRY_VERIFY(visible<QTableView>(*m_window).model()->rowCount() > 20);
    }

    void meterViewShowsTheSimulatorThroughAnEditedMap()
    {
        openKind(4);
        auto& entries = visible<QTableView>(*m_window, "mapEntries");
        const QAbstractItemModelTester tester(entries.model());
        entries.selectionModel()->select({entries.model()->index(0, 5), entries.model()->index(2, 5)},
                                         QItemSelectionModel::Select);
        QVERIFY(!entries.model()->setData(entries.model()->index(0, 5), "much"));
        QVERIFY(entries.model()->setData(entries.model()->index(0, 5), "230/5000"));
        entries.model()->setData(entries.model()->index(1, 0), "ua");
        QVERIFY(labelsOf(*m_window).contains("used twice"));
        m_window->workspace().undoGroup().undo();
        QVERIFY(labelsOf(*m_window).contains("with a scale: 3"));

        openKind(6);
        visible<QLineEdit>(*m_window, "simulatorAddress").setText("0");
        clickButton(*m_window, "Start");
        QTRY_VERIFY(labelsOf(*m_window).contains("Listening on"));
        const QString address = labelsOf(*m_window).section("Listening on ", 1).section(". ", 0, 0);
        openKind(3);
        visible<QLineEdit>(*m_window, "devices").setText(address + " period=0.05");
        clickButton(*m_window, "Start");
        QTRY_VERIFY(labelsOf(*m_window).contains("Meters answering: 1 of 1"));
        openTable(1);
        QVERIFY(cell("meter", 0, 2).endsWith(" V") && cell("meter", 2, 1).endsWith(" counts"));
        QCOMPARE(visible<TimeChart>(*m_window).chart().series.front().axis, "V");
        clickButton(*m_window, "Stop");
        QTRY_VERIFY(m_window->workspace().analysis() != nullptr);
        QCOMPARE(m_window->workspace().analysis()->summary().points.size(), 42U + 43U);
    }

    void badSettingsAreExplained()
    {
        visible<QLineEdit>(*m_window, "outstations").setText("<b>:x");
        clickButton(*m_window, "Start");
        QTRY_VERIFY(labelsOf(*m_window).contains("\"<b>:x\" is no address"));
        openKind(2);
        visible<QLineEdit>(*m_window, "testAddress").setText("127.0.0.1");
        visible<QLineEdit>(*m_window, "testOperations").setText("88/2=on");
        clickButton(*m_window, "Run the test");
        QVERIFY(visible<QMessageBox>(*m_window).text().contains("set Pump 2: Motor (88/2) to Running"));
        clickButton(visible<QMessageBox>(*m_window), "Cancel");
        QVERIFY(labelsOf(*m_window).contains("Not run"));
    }

    void selectionFollowsItsRowWhileValuesChange()
    {
        TablePanel panel("live", {});
        const auto table = [](std::vector<int> values) {
            return tableOf({{"Value", true}}, std::move(values),
                           [](int value) { return Row{numberCell(value)}; });
        };
        auto* view = panel.findChild<QTableView*>();
        const QAbstractItemModelTester tester(view->model());
        panel.refresh(table({1, 2, 3}));
        view->horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
        panel.select(0);
        panel.refresh(table({9, 2, 3, 4}));
        QTRY_COMPARE(view->currentIndex().row(), 3);
        QCOMPARE(panel.selected(), 0U);
    }
};

const bool registered = registerTest<StationsPageTest>("ui/stations_page");

} // namespace busproof::test::ui_stations_page

#include "stations_page_test.moc"
