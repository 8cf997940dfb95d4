#include "report/channel_charts.h"
#include "report/project_report.h"
#include "simulation/demo_capture.h"
#include "store/import.h"
#include "support/scripts.h"
#include "support/test_main.h"

#include <QRegularExpression>

namespace busproof::test::report_report {

class ReportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    StoredAnalysis analysisOf(const QString& name, const Recording& recording)
    {
        const QString capture = m_folder.filePath(name);
        return writeCapture(capture, recording)
            .and_then([&] { return importCaptures({{capture}}, capture + ".busproof"); })
            .value();
    }

    QString reportOn(const StoredAnalysis& analysis)
    {
        const QString path = m_folder.filePath("report.html");
        return writeReport(analysis.ref.project, &analysis, path) ? QString::fromUtf8(contentOf(path))
                                                                  : QString();
    }

private Q_SLOTS:
    void verdictComesFirstAndNothingIsFetched()
    {
        const QString html = reportOn(analysisOf("demo.pcap", demoRecording()));
        qsizetype place = 0;
        for (const char* part :
             {"Failed: ", "<h2>Channels", "<h2>Charts", "<svg class=\"chart\"", "<h2>Findings",
              "N(S) 237 where 234 was due", "68 19 DA 01", "Not checked"}) {
            place = html.indexOf(part, place);
            QVERIFY2(place > 0, part);
        }
        QVERIFY(
            !html.contains(QRegularExpression("<script|<link|<img|href=|src=|url\\(|\\bnan\\b|\\binf\\b")));
    }

    void fileNameStaysText()
    {
        const QString html = reportOn(analysisOf("<img src=x> %2 &amp.pcap", healthyIec104(2404)));
        QVERIFY(html.contains("<title>Commissioning report: &lt;img src=x&gt; %2 &amp;amp.pcap</title>"));
        QVERIFY(!html.contains("<img"));
    }

    void emptyCaptureIsNotPassed()
    {
        QVERIFY(reportOn(analysisOf("empty.pcap", {})).contains("Not checked: no link of a known protocol"));
    }

    void rateIsTheMeanOfItsStep()
    {
        const StoredAnalysis analysis = analysisOf("rate.pcap", demoRecording());
        const auto database = openProject(analysis.ref.project);
        HistoryReader history(**database, analysis.ref.id);
        const Chart chart = rateChart(history, analysis.summary.channel(3), wholeRange(analysis.summary));
        QCOMPARE(chart.title, "Frames per second, mean of 5 s");
        QCOMPARE(chart.series.at(0).values.at(50).value, 1);

        const auto tower =
            rateChart(history, analysis.summary.channel(2), wholeRange(analysis.summary)).series.at(0).values;
        QCOMPARE(std::ranges::find(tower, 0, &TimedValue::value)->time, analysis.summary.period.from + 215s);
    }

    void axisEnclosesAnyValues_data()
    {
        QTest::addColumn<double>("low");
        QTest::addColumn<double>("high");
        QTest::newRow("flat at 0") << 0.0 << 0.0;
        QTest::newRow("a signal") << 0.0 << 1.0;
        QTest::newRow("negative") << -7.25 << -7.25;
        QTest::newRow("a large counter") << 2147483646.0 << 2147483647.0;
        QTest::newRow("all floats") << -3.4e38 << 3.4e38;
        QTest::newRow("tiny") << 1e-44 << 2e-44;
    }

    void axisEnclosesAnyValues()
    {
        QFETCH(const double, low);
        QFETCH(const double, high);
        const auto ticks =
            valueTicks({.startsAtZero = false, .series = {{.values = {{{}, low}, {{}, high}}}}});
        QVERIFY(ticks.front().at < low && ticks.back().at > high && ticks.size() <= 8);
        QVERIFY(ticks[0].label != ticks[1].label);
    }
};

const bool registered = registerTest<ReportTest>("report/report");

} // namespace busproof::test::report_report

#include "report_test.moc"
