#include "support/devices.h"
#include "support/test_main.h"
#include "support/watched_plant.h"
#include "support/widget_search.h"
#include "ui/window/live_link.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace busproof::test::ui_operator {

using namespace ui;

class OperatorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsARunningMonitorAndCannotEdit()
    {
        const QTemporaryDir folder;
        WatchedPlant plant({folder.filePath("plant.busproof")}, 2);
        plant.run(5s, 1s, 1s);
        QCOMPARE(plant.stored().channels.size(), 2U);
        MainWindow window(true);
        const QSignalSpy notices(window.findChild<LiveLink*>(), &LiveLink::alarmRaised);
        window.show();
        window.workspace().open({plant.project});
        // The plant's simulated time is not the wall clock's.
        QTRY_VERIFY(labelsOf(window).contains("The monitor has stopped"));
        plant.silent = {1};
        plant.run(70s, 1s, 1s);
        QTRY_COMPARE(tableNamed(window, "alarms").model()->rowCount(), 1);
        QCOMPARE(notices.size(), 1);
        clickButton(window, "Acknowledge all");
        QTRY_COMPARE(tableNamed(window, "alarms").model()->index(0, 1).data(), "active, acknowledged");
        auto& tree = visible<ProjectTree>(window);
        tree.choose(Page::Channel, 1);
        plant.run(5s, 1s, 1s);
        QTRY_VERIFY(labelsOf(window).contains("Frames: 162"));
        tree.choose(Page::Operations);
        QTRY_COMPARE(tableNamed(window, "availability").model()->index(1, 3).data(), "1");

        for (const Page page : {Page::Safety, Page::Form, Page::Stations, Page::IPar, Page::Timing}) {
            tree.choose(page);
            QCOMPARE(tree.currentItem()->text(0), "Operations");
        }
        for (const QAction* action : window.findChildren<QAction*>()) {
            QVERIFY2(!action->text().remove(u'&').contains(
                         QRegularExpression("Listen|node|Simulate|Add capture|device file|Stations")),
                     qPrintable(action->text()));
        }
        window.workspace().open({examplePath("example.xml")});
        QVERIFY(labelsOf(window).contains("An operator opens only"));
    }
};

const bool registered = registerTest<OperatorTest>("ui/operator");

} // namespace busproof::test::ui_operator

#include "operator_test.moc"
