#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/reports/reports_page.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QLineEdit>
#include <QListWidget>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace busproof::test::ui_hand_over {

using namespace ui;

class HandOverTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fromTheDemoPlantToASignedReport()
    {
        const QTemporaryDir folder;
        MainWindow window;
        window.show();
        const auto trigger = [&](const QString& words) {
            const auto actions = window.findChildren<QAction*>();
            (*std::ranges::find_if(actions, [&](const QAction* action) {
                return action->text().contains(words);
            }))->trigger();
        };
        clickButton(window, "Open the demo plant");
        QVERIFY(comesToShow(window, "All is well"));
        trigger("Corrupt a PDU");
        QVERIFY(comesToShow(window, "Alarm: "));
        visible<ProjectTree>(window).choose(Page::Form);
        QTRY_VERIFY(tableNamed(window, "conformance").model()->rowCount() > 50);

        visible<ProjectTree>(window).choose(Page::Reports);
        QTest::keyClicks(&visible<QLineEdit>(window, "customer"), "Waterworks");
        QVERIFY(QTest::qWaitFor([&] { return visible<QListWidget>(window, "preview").count() > 5; }, 60'000));
        visible<ReportsPage>(window).exportTo(folder.filePath("report.html"));
        QVERIFY(comesToShow(window, "The report was written"));
        QVERIFY(contentOf(folder.filePath("report.html")).contains("Waterworks") &&
                contentOf(folder.filePath("report.html")).contains("fsoe.crc"));

        trigger("Help on this page");
        QVERIFY(window.findChild<QTextBrowser*>("help")->toPlainText().startsWith("Reports"));
    }
};

const bool registered = registerTest<HandOverTest>("ui/hand_over");

} // namespace busproof::test::ui_hand_over

#include "hand_over_test.moc"
