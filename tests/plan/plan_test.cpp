#include "plan/plan_checks.h"
#include "store/plan_store.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QTemporaryDir>

namespace busproof::test::plan_plan {

using namespace plan;
using profisafe::FParameter;

class PlanTest : public QObject {
    Q_OBJECT

    static QString codesIn(const Plan& checked) { return codesOf(PlanChecks(checked).findings); }

private Q_SLOTS:
    void flagsWhatMustNotBeCommissioned()
    {
        QCOMPARE(PlanChecks(Plan()).verdict(), Verdict::NotChecked);
        Plan edited = examplePlan();
        QCOMPARE(PlanChecks(edited).verdict(), Verdict::Passed);
        QVERIFY(edited.set({"SAW", 3}, {"F_Dest_Add=10"}));
        QCOMPARE(codesIn(edited), "plan.duplicate_address");
        QVERIFY(PlanChecks(edited).ofModules[1].empty() && !sign(edited));
        QVERIFY(edited.set({"saw", 3}, {"F_Source_Add=2"}));
        QCOMPARE(codesIn(edited), "plan.duplicate_address");
        QCOMPARE(PlanChecks(edited).verdict(), Verdict::Passed);

        edited = examplePlan();
        QVERIFY(edited.set({"press", 2}, {"F_iPar_CRC=0"}));
        QCOMPARE(codesIn(edited), "plan.test_mode");
        edited = examplePlan();
        edited.modules[0].record.set(FParameter::DestAdd, 0xFFFF);
        QCOMPARE(codesIn(edited), "plan.invalid_value");

        edited = {};
        QVERIFY(edited.add(
            {"press", 1},
            valueOf(readLibraryFile("bad.xml", replaced(exampleGsdml(), "1..10000", "1..9000"))), "drive"));
        QCOMPARE(codesIn(edited), "plan.device_file");
    }

    void aRangePassesOverOtherStations()
    {
        Plan edited = examplePlan();
        QVERIFY(edited.assign({11, 5, "press"}));
        QCOMPARE(edited.modules[1].record.value(FParameter::DestAdd), 13U);
        QCOMPARE(edited.modules[1].record.value(FParameter::SourceAdd), 5U);
        QCOMPARE(edited.modules[2].record.value(FParameter::SourceAdd), 1U);
        QVERIFY(errorOf(edited.assign({65533})).contains("1..65534"));
    }

    void anyChangeShowsInTheSignature()
    {
        Plan accepted = examplePlan();
        QVERIFY(sign(accepted) && codesIn(accepted).isEmpty());
        for (const auto& change : std::initializer_list<std::function<Result<>(Plan&)>>{
                 [](Plan& one) { return one.set({"press", 1}, {"F_WD_Time=501"}); },
                 [](Plan& one) { return one.move({"press", 1}, {"press", 7}); },
                 [](Plan& one) { return one.remove({"saw", 3}); }}) {
            Plan edited = accepted;
            QVERIFY(change(edited));
            QCOMPARE(codesIn(edited), "plan.changed");
        }
    }

    // Signed plans are stored, so the calculation can never change. This value is from Python's hashlib.
    void theSignatureIsStable() { QCOMPARE(examplePlan().signature(), "3E55-CBDC-6289-5E2B"); }

    void aProjectKeepsPlanAndAuditTrail()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("plant.busproof");
        const Plan first = examplePlan();
        QCOMPARE(errorOf(savePlan(project, {}, first, action::edit)), "");
        Plan second = valueOf(loadPlan(project));
        QCOMPARE(second.signature(), first.signature());
        QVERIFY(second.set({"press", 1}, {"F_WD_Time=250"}));
        QCOMPARE(errorOf(savePlan(project, first, second, action::edit)), "");
        const AuditEntry last = valueOf(loadAuditTrail(project)).at(0);
        QCOMPARE((QStringList{last.change.place, last.change.item, last.change.before, last.change.after,
                              last.user}),
                 (QStringList{"press/1/1", "F_WD_Time", "500", "250", currentUser()}));

        QVERIFY2(!savePlan(project, first, {}, action::edit),
                 "another program's change must not be overwritten");
        QCOMPARE(valueOf(loadPlan(project)).signature(), second.signature());
    }
};

const bool registered = registerTest<PlanTest>("plan/plan");

} // namespace busproof::test::plan_plan

#include "plan_test.moc"
