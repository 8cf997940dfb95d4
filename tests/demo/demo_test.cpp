#include "analysis/diagnosis.h"
#include "demo/demo_plant.h"
#include "report/project_report.h"
#include "store/handover_store.h"
#include "store/ipar_archive.h"
#include "store/plan_store.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"
#include "tables/table_files.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::demo_demo {

using namespace std::chrono_literals;

QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return QString::fromUtf8(process.readAllStandardOutput());
}

class DemoTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_project = m_folder.filePath("demo.busproof");

    Run report(const char* name, const QStringList& more = {}) const
    {
        return Run(QStringList{"report", "--project", m_project, "--output", m_folder.filePath(name)} + more);
    }

private Q_SLOTS:
    void healthyAtFirstAndEachFaultIsFoundAndHeals_data()
    {
        QTest::addColumn<int>("fault");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("cut") << 0 << "monitor.link_down";
        QTest::newRow("loop") << 1 << "bus.storm";
        QTest::newRow("corrupt") << 2 << "profisafe.crc2 fsoe.crc";
        QTest::newRow("signal") << 3 << "form.object_address";
        QTest::newRow("replace") << 4 << "profinet.aborted";
    }

    void healthyAtFirstAndEachFaultIsFoundAndHeals()
    {
        const QFETCH(int, fault);
        const QFETCH(QString, wanted);
        const QString project = m_folder.filePath(QTest::currentDataTag());
        QStringList raised;
        int active = 0;
        const auto plant =
            valueOf(demo::DemoPlant::start(project, Timestamp(500'000h), [&](const Alarm& alarm) {
                raised << qString(alarm.finding.code);
                active += alarm.cleared ? -1 : 1;
            }));
        for (int second = 0; second < 150; ++second) {
            if (second == 70) {
                QCOMPARE(raised, QStringList());
                plant->plant(static_cast<demo::Fault>(fault));
            }
            plant->run(1s);
        }
        for (const QString& code : wanted.split(u' ')) {
            QVERIFY2(raised.contains(code), qPrintable(raised.join(u' ')));
        }
        QCOMPARE(active, 0);
        QCOMPARE(valueOf(IParArchive(project).list()).size(), fault == 4 ? 2U : 1U);
        QCOMPARE(codesOf(valueOf(loadPlan(project)).modules.front().ref.checks().findings), "");
    }

    void commandWritesProjectAndReportInEitherLanguage()
    {
        const Run english({"demo", "--project", m_project, "--json"});
        QCOMPARE(english.status, 1);
        QVERIFY(contentOf(m_folder.filePath("demo.html")).contains("Commissioning report: Demo plant"));
        QVERIFY(Run({"demo", "--project", m_project}).refusedWith("exists already"));
        const QJsonObject russian = Run({"show", "--project", m_project, "--json", "--lang", "ru"}).json();
        QCOMPARE(russian["channels"][0]["counters"], english.json()["channels"][0]["counters"]);
        QCOMPARE(russian["findings"][0]["code"], english.json()["findings"][0]["code"]);
        QVERIFY(russian["findings"][0]["title"].toString().contains(QRegularExpression("[а-я]")));
        QVERIFY(Run({"--lang", "xx", "findings"}).refusedWith("en, ru"));
    }

    void textStaysTextInEveryFormat()
    {
        valueOf(keepAcceptanceTest(m_project, {{"outstation", "<i>rtu"}, {"verdict", "passed"}}));
        for (const char* name : {"all.html", "all.pdf", "all.csv", "all.xlsx"}) {
            QCOMPARE(report(name, {"--customer", "=1+1", "--engineer", "<b>Инженер"}).status, 1);
        }
        QVERIFY(contentOf(path("all.html")).contains("&lt;b&gt;Инженер") &&
                contentOf(path("all.csv")).contains("Customer,'=1+1"));
        QCOMPARE(valueOf(readSheets(path("all.xlsx"))).front().at(2).cells.mid(0, 2),
                 (QStringList{"Customer", "=1+1"}));
        const QString text = outputOf("pdftotext", {"-layout", path("all.pdf"), "-"}).simplified();
        for (const char* part :
             {"=1+1", "<b>Инженер", "Page 2 of", "Acceptance test of <i>rtu", "F-parameter sheet",
              "iParameter versions", "responds within", "Frames per second", "What was not checked",
              "light-curtain.xml", "For the customer"}) {
            QVERIFY2(text.contains(QString::fromUtf8(part)), part);
        }
    }

    void choiceOfSectionsChannelsAndPeriod()
    {
        QCOMPARE(report("operations.html", {"--kind", "operations"}).status, 1);
        const QByteArray all = contentOf(path("operations.html"));
        QVERIFY(all.contains("<h2>Availability") && all.contains("Storm: frames are looping") &&
                all.contains("<h2>Trends") && !all.contains("F-parameter sheet"));
        report("some.html", {"--sections", "alarms,findings", "--to", "2026-03-02 08:01:20"});
        const QByteArray early = contentOf(path("some.html"));
        QVERIFY(early.contains("The link carries no data") && !early.contains("Storm") &&
                !early.contains("<svg"));
        report("one.html", {"--sections", "charts", "--channels", "2"});
        QCOMPARE(contentOf(path("one.html")).count("<h3>"), 1);
        QVERIFY(report("bad.html", {"--sections", "nothing"}).refusedWith("availability"));
        QVERIFY(report("bad.html", {"--channels", "99"}).refusedWith("no channel"));
    }

private:
    QString path(const char* name) const { return m_folder.filePath(name); }
};

const bool registered = registerTest<DemoTest>("demo/demo");

} // namespace busproof::test::demo_demo

#include "demo_test.moc"
