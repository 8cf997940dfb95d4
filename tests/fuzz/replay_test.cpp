#include "fuzz/fuzz_target.h"
#include "support/capture_edits.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QDir>
#include <QTest>

namespace busproof::test::fuzz_replay {

class ReplayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void seedsAreUnderstoodAndDamageIsSurvived_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const FuzzTarget& target : fuzzTargets()) {
            QTest::newRow(target.name) << index++;
        }
    }

    void seedsAreUnderstoodAndDamageIsSurvived()
    {
        const QFETCH(int, index);
        const FuzzTarget target = fuzzTargets().at(index);
        Random random(index);
        for (const QByteArray& seed : target.seeds()) {
            QVERIFY2(target.run(seed), seed.left(60).toPercentEncoding());
            for (int round = 0; round < 40; ++round) {
                QByteArray damaged = seed.left(
                    round % 4 == 0 ? static_cast<qsizetype>(1 + pick(random, seed.size())) : seed.size());
                damaged[static_cast<qsizetype>(pick(random, damaged.size()))] =
                    static_cast<char>(pick(random, 256));
                QVERIFY_THROWS_NO_EXCEPTION(target.run(damaged));
            }
        }
        // What the fuzzer once found.
        for (const QFileInfo& found :
             QDir(examplePath("../fuzz/found")).entryInfoList({target.name + QString("-*")})) {
            QVERIFY_THROWS_NO_EXCEPTION(target.run(contentOf(found.filePath())));
        }
    }
};

const bool registered = registerTest<ReplayTest>("fuzz/replay");

} // namespace busproof::test::fuzz_replay

#include "replay_test.moc"
