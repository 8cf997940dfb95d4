#include "support/devices.h"
#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/safety/description_dialog.h"
#include "ui/safety/plan_tab.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>
#include <QTimer>

namespace busproof::test::ui_safety_page {

using namespace ui;

class SafetyPageTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;
    QTemporaryDir m_folder;

    bool settles() const
    {
        return QTest::qWaitFor([this] { return !m_window->workspace().isWorking(); }, 60'000);
    }
    PlanDocument& document() const { return m_window->workspace().planDocument(); }
    void openTab(int index) const { visible<QTabWidget>(*m_window, "safetyTabs").setCurrentIndex(index); }

    static void type(QWidget& control, const QString& text)
    {
        QTest::keyClick(&control, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&control, text);
    }

    /// Presses a button that opens a dialog, names a station there if it asks for one, and accepts.
    void answer(const QString& button) const
    {
        QTimer::singleShot(0, m_window.get(), [] {
            const QWidget& dialog = *QApplication::activeModalWidget();
            visible<QComboBox>(dialog).setEditText("press");
            clickButton(dialog, "OK");
        });
        clickButton(*m_window, button);
    }

private Q_SLOTS:
    void init()
    {
        m_window = std::make_unique<MainWindow>();
        m_window->resize(1340, 700);
        m_window->show();
        m_window->workspace().open({examplePath("example.xml")});
        QVERIFY(settles());
        answer("Add to the plan…");
    }

    void cleanup() { m_window.reset(); }

    void aDeviceFileOpensInAFreshWindowWithoutAnError()
    {
        QVERIFY2(!labelsOf(*m_window).contains("no such file"), qPrintable(labelsOf(*m_window)));
    }

    void theRecordFollowsTypingAndUndo()
    {
        QVERIFY(labelsOf(*m_window).contains("04 40 00 01 00 01 01 F4 92 23"));
        QCOMPARE(visible<QLabel>(*m_window, "F_SIL").text(), "SIL2");
        auto& watchdog = visible<QSpinBox>(*m_window, "F_WD_Time");
        type(watchdog, "10001");
        QVERIFY(labelsOf(*m_window).contains("This value is not allowed"));
        type(watchdog, "256");
        QVERIFY(labelsOf(*m_window).contains("04 40 00 01 00 01 01 00"));
        QTest::keyClick(&watchdog, Qt::Key_Return);

        visible<QLineEdit>(*m_window, "pastedRecord").setText("04400001000101F49223");
        QVERIFY(!labelsOf(*m_window).contains("is the configured one"));
        document().undoStack().undo();
        QCOMPARE(watchdog.value(), 500);
        QVERIFY(labelsOf(*m_window).contains("is the configured one"));

        QVERIFY(settles());
        openTab(3);
        const QAbstractItemModel& trail = *tableNamed(*m_window, "audit-trail").model();
        const auto newestChange = [&] {
            QStringList cells;
            for (int column = 2; column < trail.columnCount(); ++column) {
                cells << trail.index(0, column).data().toString();
            }
            return cells.join(u' ');
        };
        QTRY_COMPARE(newestChange(), "undo press/1/1 F_WD_Time 256 500");
        QVERIFY(m_window->minimumSizeHint().width() <= 1366 && m_window->minimumSizeHint().height() <= 700);
    }

    void aPlanIsImportedAssignedSignedAndKept()
    {
        openTab(2);
        visible<PlanTab>(*m_window).importFrom(
            written(m_folder.filePath("plan.csv"), "Station,Slot,Module\nsaw,4,door\n"));
        QTRY_VERIFY(labelsOf(*m_window).contains("Failed: the address plan has errors"));
        answer("Assign addresses…");
        clickButton(*m_window, "Sign");
        openTab(1);
        auto& modules = visible<QTreeWidget>(visible<QTabWidget>(*m_window, "safetyTabs"));
        QTest::mouseClick(modules.viewport(), Qt::LeftButton, {},
                          modules.visualItemRect(modules.topLevelItem(1)).center());
        QCOMPARE(visible<QSpinBox>(*m_window, "F_Dest_Add").value(), 101);
        const QString signature = document().checks().signature;

        Workspace& workspace = m_window->workspace();
        QVERIFY(workspace.hasUnsavedPlan());
        workspace.saveAs(m_folder.filePath("plant.busproof"));
        QVERIFY(settles());
        workspace.closeProject();
        QVERIFY(settles() && document().plan().modules.empty());
        workspace.open({m_folder.filePath("plant.busproof")});
        QVERIFY(settles());
        QCOMPARE(document().checks().signature, signature);
        QVERIFY(document().checks().signingText.startsWith("Unchanged since"));
    }

    void aMakerSavesAnEditedCopy()
    {
        const plan::PlannedModule& drive = document().plan().modules.at(0);
        DescriptionDialog dialog(m_window.get(), drive.file, drive.ref);
        dialog.show();
        QVERIFY(labelsOf(dialog).contains("0xD79B"));
        type(visible<QLineEdit>(dialog, "F_WD_Time allowed"), "20..600");
        QVERIFY(!labelsOf(dialog).contains("0xD79B"));
        dialog.saveCopy(m_folder.filePath("copy.xml"));
        QTRY_VERIFY(labelsOf(dialog).contains("checked and saved"));
        QVERIFY(contentOf(m_folder.filePath("copy.xml")).contains("20..600"));
    }
};

const bool registered = registerTest<SafetyPageTest>("ui/safety_page");

} // namespace busproof::test::ui_safety_page

#include "safety_page_test.moc"
