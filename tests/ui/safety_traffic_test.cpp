#include "simulation/safety_stories.h"
#include "store/ipar_archive.h"
#include "support/devices.h"
#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/charts/timeline_view.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QScrollArea>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTimer>

namespace busproof::test::ui_safety_traffic {

using namespace ui;

class SafetyTrafficTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<MainWindow> m_window;

    bool settles() const
    {
        return QTest::qWaitFor([this] { return m_window->workspace().activity().isEmpty(); }, 60'000);
    }
    void go(Page page, int channel = 0) const { visible<ProjectTree>(*m_window).choose(page, channel); }

    void trigger(const QString& words) const
    {
        const auto actions = m_window->findChildren<QAction*>();
        (*std::ranges::find_if(actions, [&](const QAction* action) {
            return action->text().contains(words);
        }))->trigger();
    }

    void answer(const std::map<QString, QString>& values) const
    {
        auto& dialog = visible<QDialog>(*m_window);
        for (const auto& [key, value] : values) {
            dialog.findChild<QComboBox*>(key)->setCurrentText(value);
        }
        clickButton(dialog, "OK");
    }

    void showTab(const QString& title) const
    {
        auto& tabs = visible<QTabWidget>(*m_window);
        for (int index = 0; index < tabs.count(); ++index) {
            tabs.setCurrentIndex(tabs.tabText(index) == title ? index : tabs.currentIndex());
        }
    }

    QStringList lanes() const
    {
        QStringList names;
        for (const auto& [name, spans] :
             dynamic_cast<TimelineView&>(*visible<QScrollArea>(*m_window).widget()).timeline().lanes) {
            names << name;
        }
        return names;
    }

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_window = std::make_unique<MainWindow>();
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void simulatedFaultShowsOnTheChannel()
    {
        trigger("A PROFIsafe connection");
        answer({{"output", m_folder->filePath("fault.pcapng")}, {"fault", "corrupt"}, {"from", "host"}});
        QTRY_VERIFY(labelsOf(*m_window).contains("Both ends went to fail-safe values"));
        go(Page::Channel, 2);
        showTab("Timeline");
        QTRY_VERIFY(lanes().contains("CE_CRC") && lanes().contains("OA_Req"));
        showTab("Watchdog margin");
        QCOMPARE(tableNamed(*m_window, "margin").model()->rowCount(), 11);
    }

    void placeIsGivenInADialog()
    {
        REQUIRE_CORPUS();
        m_window->workspace().open({corpusFile("profinet/profisafe-v24-kuka-device-to-host.pcap")});
        QVERIFY(settles());
        QTimer::singleShot(0, [] {
            const QWidget& dialog = *QApplication::activeModalWidget();
            dialog.findChild<QSpinBox*>("offset")->setValue(19);
            dialog.findChild<QLineEdit*>("crc1")->setText("0x22FF");
            clickButton(dialog, "Add this PDU");
            clickButton(dialog, "Analyse again");
        });
        trigger("Places of sa");
        QVERIFY(settles());
        QCOMPARE(m_window->workspace().analysis()->summary().channel(2).counters.value("crc_good"), 1809);
    }

    void fsoeSlaveFeedsTheTiming()
    {
        const auto name = [&](const QString& text) {
            visible<QInputDialog>(*m_window).setTextValue(text);
            visible<QInputDialog>(*m_window).accept();
        };
        m_window->workspace().open({examplePath("../../resources/demo/drive.xml")});
        QVERIFY(settles());
        clickButton(*m_window, "Add as a slave…");
        name("drive");
        QVERIFY(labelsOf(*m_window).contains("no default for the marked values"));
        visible<QTableWidget>(*m_window).item(4, 1)->setText("7");
        QTRY_VERIFY(labelsOf(*m_window).contains("02 00 64 00 02 00 AA 07"));
        go(Page::Timing);
        trigger("With FSoE");
        name("stop");
        for (int row = 0; const char* delay : {"5", "4", "1", "10", "1", "3", "20"}) {
            tableNamed(*m_window, "chain").selectRow(row++);
            clickButton(*m_window, "Edit part…");
            answer(row == 5 ? std::map<QString, QString>{{"delay", delay}, {"module", "drive"}}
                            : std::map<QString, QString>{{"delay", delay}});
        }
        visible<QDoubleSpinBox>(*m_window, "required").setValue(199);
        QVERIFY(labelsOf(*m_window).contains("Failed: stop responds within 200 ms"));
        m_window->workspace().undoGroup().undo();
        QVERIFY(labelsOf(*m_window).contains("Not checked: stop responds"));
    }

    void versionsArriveAndRollBack()
    {
        const QString project = m_folder->filePath("plant.busproof");
        trigger("The iPar-server: save");
        answer({{"output", m_folder->filePath("ipar.pcapng")}});
        QTRY_VERIFY(m_window->workspace().analysis());
        m_window->workspace().saveAs(project);
        QVERIFY(settles());
        go(Page::IPar);
        QTRY_COMPARE(tableNamed(*m_window, "octets").model()->rowCount(), 125);
        clickButton(*m_window, "Roll back…");
        answer({{"version", "1"}});
        QTRY_COMPARE(tableNamed(*m_window, "iparameters").model()->rowCount(), 3);
        QCOMPARE(valueOf(IParArchive(project).list()).front().version.origin,
                 profisafe::IParVersion::Origin::RollBack);
    }
};

const bool registered = registerTest<SafetyTrafficTest>("ui/safety_traffic");

} // namespace busproof::test::ui_safety_traffic

#include "safety_traffic_test.moc"
