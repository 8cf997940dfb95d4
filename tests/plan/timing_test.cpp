#include "plan/response_time.h"
#include "store/plan_store.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::plan_timing {

using namespace plan;
using namespace std::chrono_literals;

Result<ResponseTime> timed(const QString& chain, bool isFsoe, Duration required = {})
{
    SafetyFunction function{"stop", isFsoe, required, 5ms};
    for (const QString& part : chain.split(u',')) {
        function.parts.push_back(valueOf(ChainPart::parse(part)));
    }
    return responseTimeOf(valueOf(SafetyFunction::fromJson(function.toJson())), examplePlan());
}

class TimingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fsoeExampleOfTheFactSheet()
    {
        const QString chain = "sensor 5,input 4,bus 1%1,logic 10,bus 1%2,output 3,actuator 20";
        const ResponseTime least = valueOf(timed(chain.arg("", ""), true, 135ms));
        QCOMPARE(least.watchdogs[0].least, 37ms);
        QCOMPARE(least.watchdogs[1].least, 35ms);
        QCOMPARE(least.total, 135ms);
        QCOMPARE(least.verdict, Verdict::Passed);
        // 2 x 5 + 100 on the input's path, and 68 on the output's.
        const ResponseTime slow = valueOf(timed(chain.arg(" watchdog=100", " watchdog=30"), true, 135ms));
        QCOMPARE(slow.total, 178ms);
        QCOMPARE(codesOf(slow.findings), "timing.too_slow timing.watchdog_short");
    }

    void profisafeTakesTheWorstSingleFault()
    {
        const QString chain =
            "sensor 10,input 8 ack=6,bus 2%1,logic 20 ack=15%2,bus 2,output 5 ack=4,actuator 30";
        const ResponseTime least = valueOf(timed(chain.arg("", ""), false));
        QCOMPARE(least.watchdogs[0].least, 25ms);
        QCOMPARE(least.total, 77ms + 25ms + 15ms);
        QCOMPARE(least.verdict, Verdict::NotChecked);
        QCOMPARE(valueOf(timed(chain.arg("", " fault=100"), false)).total, 77ms + 80ms);
        QCOMPARE(codesOf(valueOf(timed(chain.arg(" watchdog=32,5", "").replace(",5", ".5"), false)).findings),
                 "");
        const ResponseTime planned = valueOf(timed(chain.arg(" module=press/1/1", " cycle=12"), false));
        QCOMPARE(planned.total, 77ms + 500ms + 12ms);
        QCOMPARE(codesOf(planned.findings), "timing.watchdog_long");
    }

    void incompleteChainsSayWhatIsMissing()
    {
        QVERIFY(errorOf(timed("sensor", false)).contains("part 1 (Sensor) has no delay"));
        QVERIFY(errorOf(timed("bus 1,logic 2", false)).contains("part 1: a transmission"));
        QVERIFY(errorOf(timed("input 1,bus 1,logic 2 ack=1", false))
                    .contains("Input device has no acknowledgement"));
        QVERIFY(errorOf(timed("input 1,bus 1,logic 2", true)).contains("FSoE's method"));
        QVERIFY(errorOf(timed("input 1 ack=1,bus 1 module=x,logic 2 ack=1", false))
                    .contains("no watchdog time for \"x\""));
    }

    void storedWithAMeasuredCycleAndReported()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("plant.busproof");
        QCOMPARE(Run({"simulate", "profisafe", "--output", folder.filePath("wire")}).status, 0);
        QCOMPARE(Run({"analyze", folder.filePath("wire"), "--project", project}).status, 0);
        const Run stored({"timing", "--project", project, "--name", "<b>door", "--protocol", "profisafe",
                          "--required", "40", "--json", "--part", "input 8 ack=6", "--part", "bus channel=1",
                          "--part", "logic 20 ack=15"});
        QCOMPARE(stored.status, 1);
        QCOMPARE(stored.json()["functions"].toArray().at(0)["watchdogs"][0]["least_s"], 0.029);
        QCOMPARE(Run({"report", "--project", project, "--output", folder.filePath("report.html")}).status, 1);
        QVERIFY(contentOf(folder.filePath("report.html")).contains("&lt;b&gt;door responds within 76.0 ms"));
        QCOMPARE(Run({"timing", "--project", project, "--name", "<b>door", "--remove"}).status, 0);
        QVERIFY(valueOf(loadPlan(project)).functions.empty());
    }
};

const bool registered = registerTest<TimingTest>("plan/timing");

} // namespace busproof::test::plan_timing

#include "timing_test.moc"
