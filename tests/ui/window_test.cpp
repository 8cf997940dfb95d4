#include "simulation/demo_capture.h"
#include "support/analysed.h"
#include "support/scripts.h"
#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/charts/time_chart.h"
#include "ui/overview/channel_tiles.h"
#include "ui/reports/reports_page.h"
#include "ui/traffic/hex_view.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QChartView>
#include <QDialog>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSpinBox>
#include <QTimer>

namespace busproof::test::ui_window {

using namespace ui;

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<MainWindow> m_window;
    QString m_capture;

    bool settles() const
    {
        return QTest::qWaitFor([this] { return m_window->workspace().activity().isEmpty(); }, 60'000);
    }

    void drop(const QString& path) const
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &enter);
        QDropEvent dropped({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &dropped);
    }

    void go(Page page, int channel = 0) const { visible<ProjectTree>(*m_window).choose(page, channel); }
    QString currentPacket() const
    {
        return tableNamed(*m_window, "traffic").currentIndex().siblingAtColumn(0).data().toString();
    }
    const Chart& chart(const char* name) const { return visible<TimeChart>(*m_window, name).chart(); }

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_capture = m_folder->filePath("<b>plant.pcap");
        QVERIFY(writeCapture(m_capture, demoRecording()));
        m_window = std::make_unique<MainWindow>();
        for (const QAbstractItemView* view : m_window->findChildren<QAbstractItemView*>()) {
            if (view->inherits("QTableView") || view->inherits("busproof::ui::ChannelTiles")) {
                new QAbstractItemModelTester(view->model(), m_window.get());
            }
        }
        m_window->resize(1340, 700);
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void fromADroppedCaptureToTheProof()
    {
        drop(m_capture);
        QVERIFY(settles());
        QVERIFY(labelsOf(*m_window).contains("Failed: "));
        auto& tiles = visible<ChannelTiles>(*m_window);
        QTest::mouseClick(tiles.viewport(), Qt::LeftButton, {}, {40, 40});
        QVERIFY(labelsOf(*m_window).contains("Channel 2: IEC 104"));

        go(Page::Findings);
        QTRY_VERIFY(labelsOf(*m_window).contains("N(S) 237 where 234 was due"));
        clickButton(*m_window, "Show packet 1183");
        QTRY_COMPARE(currentPacket(), "1183");
        QCOMPARE(tableNamed(*m_window, "traffic").model()->rowCount(), 3226);

        auto& fields = *visible<HexView>(*m_window).parentWidget()->findChild<QTreeWidget*>();
        fields.setCurrentItem(fields.findItems("Send number N(S)", Qt::MatchRecursive).value(0));
        QCOMPARE(hexOf(visible<HexView>(*m_window).marked()), "DA 01");
        Q_EMIT visible<HexView>(*m_window).octetClicked(60);
        QCOMPARE(fields.currentItem()->text(1), "36 (M_ME_TF_1 float value)");

        for (const QLabel* label : m_window->findChildren<QLabel*>()) {
            QVERIFY(label->textFormat() == Qt::PlainText || !label->text().contains("<b>"));
        }
        QVERIFY(m_window->minimumSizeHint().width() <= 1366 && m_window->minimumSizeHint().height() <= 700);
    }

    void chartsZoomTogether()
    {
        clickButton(*m_window, "Open the demo capture");
        QVERIFY(settles());
        go(Page::Channel, 1);
        QTRY_VERIFY(chart("trend").title.contains("address 2049"));
        QTRY_VERIFY(!chart("responses").isEmpty() && !chart("rates").isEmpty());
        const TimeRange whole = chart("trend").range;
        tableNamed(*m_window, "points").selectRow(0);
        QTRY_VERIFY(chart("trend").title.contains("address 1537"));

        QWidget* plot = visible<TimeChart>(*m_window, "rates").findChild<QChartView*>()->viewport();
        QTest::mousePress(plot, Qt::LeftButton, {}, {150, 80});
        QTest::mouseRelease(plot, Qt::LeftButton, {}, {250, 80});
        QTRY_VERIFY(chart("trend").range.length() < whole.length() / 3);
        QTRY_COMPARE(chart("responses").range, chart("trend").range);
        QTest::keyClick(&visible<TimeChart>(*m_window, "trend"), Qt::Key_Home);
        QTRY_COMPARE(chart("rates").range, whole);
    }

    void trafficFilters()
    {
        drop(m_capture);
        QVERIFY(settles());
        go(Page::Channel, 3);
        clickButton(*m_window, "Show its traffic");
        QTRY_COMPARE(tableNamed(*m_window, "traffic").model()->rowCount(), 1203);
        QTest::keyClicks(&visible<QLineEdit>(*m_window), " size=1\r");
        QVERIFY(labelsOf(*m_window).contains("\"size\" is no filter field"));
        go(Page::Findings);
        QTest::keyClick(&tableNamed(*m_window, "findings"), Qt::Key_Return);
        QTRY_COMPARE(currentPacket(), "1183");
    }

    void savedProjectNeedsNoCapture()
    {
        const QString project = m_folder->filePath("plant.busproof");
        drop(m_capture);
        QVERIFY(settles());
        m_window->workspace().saveAs(project);
        QVERIFY(settles());
        QFile::remove(m_capture);

        m_window = std::make_unique<MainWindow>();
        m_window->show();
        auto& recent = visible<QListWidget>(*m_window);
        recent.setCurrentRow(0);
        QTest::keyClick(&recent, Qt::Key_Return);
        QVERIFY(settles());
        QCOMPARE(m_window->windowTitle(), "plant.busproof — Busproof");
        go(Page::Channel, 1);
        QTRY_VERIFY(!chart("trend").isEmpty());
        go(Page::Findings);
        QTRY_VERIFY(labelsOf(*m_window).contains("N(S) 237"));
        clickButton(*m_window, "Show packet 1183");
        QTRY_COMPARE(currentPacket(), "1183");
        QVERIFY(labelsOf(*m_window).contains("Only the packets that prove a finding"));

        go(Page::Reports);
        visible<ReportsPage>(*m_window).exportTo(m_folder->filePath("plant.html"));
        QVERIFY(comesToShow(*m_window, "The report was written"));
        QVERIFY(contentOf(m_folder->filePath("plant.html")).contains("iec104.sequence"));
    }

    void agreedParametersMakeANewAnalysis()
    {
        drop(m_capture);
        QVERIFY(settles());
        QTimer::singleShot(0, [] {
            QApplication::activeModalWidget()->findChild<QSpinBox*>("k")->setValue(2);
            clickButton(*QApplication::activeModalWidget(), "Analyse again");
        });
        const auto actions = m_window->findChildren<QAction*>();
        (*std::ranges::find(actions, "IEC 104 &link parameters…", &QAction::text))->trigger();
        QVERIFY(settles());
        QCOMPARE(m_window->workspace().analysis()->stored.all.size(), 2U);
        QCOMPARE(std::ranges::count(m_window->workspace().analysis()->summary().findings, "iec104.k_exceeded",
                                    &Finding::code),
                 2);
    }

    void cancelOrBadFileKeepsWhatIsOpen()
    {
        drop(m_capture);
        QVERIFY(settles());
        const SharedAnalysis before = m_window->workspace().analysis();
        m_window->workspace().openDemo();
        QVERIFY(labelsOf(*m_window).contains("Opening the demo capture"));
        clickButton(*m_window, "Cancel");
        drop(written(m_folder->filePath("notes.txt"), "no capture"));
        QVERIFY(settles());
        QVERIFY(labelsOf(*m_window).contains("notes.txt: not a capture"));
        QCOMPARE(m_window->workspace().analysis(), before);
    }

    void emptyPagesSayWhatToDo()
    {
        drop(m_capture);
        QVERIFY(settles());
        go(Page::Channel, 4);
        QVERIFY(writeCapture(m_folder->filePath("quiet.pcap"), {}));
        drop(m_folder->filePath("quiet.pcap"));
        QVERIFY(settles());
        QVERIFY(labelsOf(*m_window).contains("which switch port was mirrored"));
        go(Page::Findings);
        QTRY_VERIFY(labelsOf(*m_window).contains("Nothing was found"));
        go(Page::Traffic);
        QVERIFY(labelsOf(*m_window).contains("holds no packets"));
    }
};

const bool registered = registerTest<WindowTest>("ui/window");

} // namespace busproof::test::ui_window

#include "window_test.moc"
