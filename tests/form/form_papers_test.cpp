#include "form/form_checks.h"
#include "form/form_diff.h"
#include "form/form_file.h"
#include "form/presets.h"
#include "support/devices.h"
#include "support/test_main.h"

namespace busproof::test::form_form_papers {

using namespace form;
using FormChange = std::function<void(AgreementForm&)>;

class FormPapersTest : public QObject {
    Q_OBJECT

    static FormChange setting(const char* key, const char* value)
    {
        return [=](AgreementForm& edited) { QVERIFY(edited.set(key, value)); };
    }
    static FormChange cell(SignalColumn column, const char* value)
    {
        return [=](AgreementForm& edited) { QVERIFY(setCell(edited.signalList[3], column, value)); };
    }
    static AgreementForm example(const FormChange& change = {})
    {
        AgreementForm made = valueOf(presetForm("example"));
        if (change) {
            change(made);
        }
        return made;
    }

private Q_SLOTS:
    void presetsAreSoundAndSurviveTheirFile()
    {
        for (const Preset& preset : presets()) {
            const AgreementForm made = preset.make();
            QCOMPARE(codesOf(checkForm(made)), "");
            QCOMPARE(codesOf(checkTogether(made, made)), "");
            QVERIFY(valueOf(parseForm("form", formJson(made))) == made);
        }
    }

    void eachContradictionIsFound()
    {
        using enum SignalColumn;
        for (const auto& [change, codes] : std::initializer_list<std::pair<FormChange, const char*>>{
                 {setting("t2", "15"), "form.timers"},
                 {setting("t2", "11"), "form.timers"},
                 {setting("w", "13"), "form.window"},
                 {[](AgreementForm& one) { one.setMark(2, Mark::Standard); }, "form.forbidden"},
                 {[](AgreementForm& one) { one.setMark(30, 20, Mark::Both); }, "form.forbidden"},
                 {[](AgreementForm& one) { one.setMark(58, Mark::Standard); }, "form.command_sets form.grid"},
                 {[](AgreementForm& one) { one.stations.push_back(one.stations[0]); }, "form.station"},
                 {cell(Types, "5"), "form.signal_type"},
                 {cell(Types, "1, 13"), "form.signal"},
                 {cell(CommonAddress, "7"), "form.signal"},
                 {cell(Address, "0"), "form.address_zero form.group form.range"},
                 {cell(Address, "1537"), "form.address_conflict"},
                 {cell(Address, "2049"), "form.address_conflict"},
                 {cell(Address, "2100"), "form.range"}}) {
            QCOMPARE(codesOf(checkForm(example(change))), codes);
        }
        QVERIFY(hasError(checkForm(example(setting("t2", "15")))) &&
                !hasError(checkForm(example(setting("t2", "11")))));
    }

    // The figures of the example in the utility's own rules.
    void theUtilitysExampleContradictsItself()
    {
        AgreementForm paper = valueOf(presetForm("utility"));
        Settings& station = paper.stations.emplace_back();
        QVERIFY(station.set("common_address", "88") && station.set("groups", "1=4096-8191, 2=8192-16383"));
        for (const auto& [type, cause] : {std::pair{11, 20}, {35, 3}, {49, 6}}) {
            paper.setMark(type, Mark::Standard);
            paper.setMark(type, cause, Mark::Standard);
        }
        paper.signalList = {{88, {}, {}, {1537, {1, 30}}, {1, {45}}},
                            {88, {}, {}, {2049, {11, 35}}, {513, {49}}}};
        QCOMPARE(codesOf(checkForm(paper)), "form.group form.scaled");
    }

    void twoSidesFitOrSayWhyNot()
    {
        for (const auto& [change, reason] : std::initializer_list<std::pair<FormChange, const char*>>{
                 {setting("t1", "10"), "timers"},
                 {setting("k", "7"), "window"},
                 {setting("clock.zone", "local"), "setting"},
                 {[](AgreementForm& one) { one.setMark(45, Mark::None); }, "type"},
                 {cell(SignalColumn::Address, "1600"), "object_address"},
                 {cell(SignalColumn::CommonAddress, "7"), "common_address"}}) {
            const auto findings = checkTogether(example(), example(change));
            QCOMPARE(codesOf(findings), "form.mismatch");
            QVERIFY2(std::ranges::count(findings, reason, &Finding::reason) > 0, reason);
            QVERIFY(!differencesBetween(example(), example(change)).empty());
        }
        const AgreementForm patient = example(setting("t1", "30"));
        QVERIFY(checkTogether(patient, example()).empty() &&
                differencesBetween(patient, example()).size() == 1);

        // A master may take more than the outstation sends, but not less.
        AgreementForm sendsLess = example([](AgreementForm& one) { one.types.erase(31); });
        QVERIFY(checkTogether(example(), sendsLess).empty() && !checkTogether(sendsLess, example()).empty());
        QVERIFY(sendsLess.set("defines", "outstation") && checkTogether(sendsLess, example()).empty());
    }

    void trailingCommasAreForgivenAndTextsLeftAlone()
    {
        AgreementForm made = example();
        made.signalList[0].name = "a,] // \"name\": /* ,} \\";
        QByteArray json = formJson(made);
        json.insert(json.lastIndexOf(']'), ",\n").insert(json.lastIndexOf('}'), ',');
        QVERIFY(valueOf(parseForm("form", json)) == made);
    }

    void aBrokenFileNamesThePlace()
    {
        for (const auto& [from, to, cause] :
             {std::tuple{R"("t1": 15)", R"("t1": 300)", "1..255"},
              {R"("t1")", R"("T_1")", "no setting \"T_1\""},
              {R"("version": 1)", R"("version": 2)", "later Busproof"},
              {R"("mark": "X")", R"("mark": "Y")", "types, entry 1"},
              {R"("address": 1538)", R"("address": -1)", "signals, entry 2"},
              {R"("t1": 15)", R"("t1": 15, "t1": 20)", "\"t1\" is given twice"},
              {R"("version": 1)", R"("signals": [], "version": 1)", "\"signals\" is given twice"},
              {R"("version": 1)", R"("version": 1 /* new */)", "line 3: JSON has no comments"},
              {R"("version": 1,)", R"("version": 1, // new)", "line 3: JSON has no comments"},
              {R"("version": 1)", R"("version": 1 "version": 1)", "line 3: not an agreement form"},
              {R"("version": 1)", "version", "line 3"}}) {
            const QString message = errorOf(parseForm("form", replaced(formJson(example()), from, to)));
            QVERIFY2(message.contains(cause), qPrintable(message));
        }
    }
};

const bool registered = registerTest<FormPapersTest>("form/form_papers");

} // namespace busproof::test::form_form_papers

#include "form_papers_test.moc"
