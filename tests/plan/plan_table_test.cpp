#include "plan/plan_table.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QTemporaryDir>

namespace busproof::test::plan_plan_table {

using namespace plan;

class PlanTableTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static Result<ImportReport> importFile(Plan& into, const QString& path)
    {
        return readSheets(path).and_then(
            [&](const auto& sheets) { return importTable(into, "table", sheets); });
    }
    Result<ImportReport> importText(Plan& into, const QByteArray& text) const
    {
        return importFile(into, written(m_folder.filePath("table.csv"), text));
    }

private Q_SLOTS:
    void anExportRebuildsThePlan()
    {
        Plan original = examplePlan();
        QVERIFY(original.move({"saw", 3}, {"=1+1; \"пила\"", 3}));
        for (const char* name : {"plan.csv", "plan.xlsx"}) {
            QVERIFY(writeTable(m_folder.filePath(name), exportTable(original)));
            Plan rebuilt{.library = original.library};
            QCOMPARE(valueOf(importFile(rebuilt, m_folder.filePath(name))).rows, 3);
            QCOMPARE(rebuilt.signature(), original.signature());
        }
    }

    void tablesAsPeopleSaveThemGiveTheSame()
    {
        Plan wanted = examplePlan();
        QVERIFY(wanted.assign({20, {}, "press"}));
        for (const char* text : {"Station,Slot,F_Dest_Add\npress,1,20\npress,2,21\n",
                                 "Plan, hall 2\r\n\r\nSTATION;slot;f dest add (dec);Remark\r\n Press "
                                 ";1;20;a, b\r\n;;;\r\n;2;0x15;\r\n",
                                 "F_Dest_Add\tSlot\tStation\r20.0\t1\tpress\r21\t2\tpress"}) {
            Plan edited = examplePlan();
            QCOMPARE(errorOf(importText(edited, text)), "");
            QCOMPARE(edited.signature(), wanted.signature());
        }
    }

    void aBadRowNamesItsLine()
    {
        for (const auto& [row, cause] : {std::pair{"press,2,70000,", "1..65534"},
                                         {"press,1,5,", "also on line 2"},
                                         {"press,x,5,", "whole numbers"},
                                         {"press,9,5,", "must name a Module"},
                                         {"press,9,5,gate", "no module \"gate\""}}) {
            Plan edited = examplePlan();
            const QString message =
                errorOf(importText(edited, QByteArray("Station,Slot,F_Dest_Add,Module\npress,1,4,\n") + row));
            QVERIFY2(message.startsWith("table, line 3: ") && message.contains(cause), qPrintable(message));
        }
    }
};

const bool registered = registerTest<PlanTableTest>("plan/plan_table");

} // namespace busproof::test::plan_plan_table

#include "plan_table_test.moc"
