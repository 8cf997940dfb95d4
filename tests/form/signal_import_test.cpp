#include "form/presets.h"
#include "form/signal_table.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace busproof::test::form_signal_import {

using namespace form;

class SignalImportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    SignalImport read(const QByteArray& text, const ImportOptions& options = {}) const
    {
        return {"list", valueOf(readSheets(written(m_folder.filePath("list.csv"), text))), options};
    }

private Q_SLOTS:
    void readsTwoRussianTablesUnderTitles()
    {
        QStringEncoder cyrillic("windows-1251");
        const SignalImport result =
            read(cyrillic(QStringLiteral(
                     "Измерения;;;\r\nПрисоединение;Наименование;IOA T49;IOA T11/T35;Ед. изм.;Фиксированная "
                     "точка;Апертура\r\n"
                     "Ввод;Ток;P10;Р20;А;2;0,25\r\n;Напряжение;;P21;В;;\r\n;;;\r\nСигналы;;\r\nНаименование;"
                     "IOA T1/T30;Статус сигнала 1(0)\r\nДверь;P30;Открыта(Закрыта)\r\n")),
                 {88});
        QCOMPARE(result.problems, QStringList());
        QCOMPARE(result.notes.size(), 2);
        QVERIFY(result.list ==
                (QList<Signal>{{88, "Ввод", "Ток", {20, {11, 35}}, {10, {49}}, "А", 2, {}, {}, 0.25},
                               {88, "Ввод", "Напряжение", {21, {11, 35}}, {}, "В"},
                               {88, {}, "Дверь", {30, {1, 30}}, {}, {}, {}, "Открыта", "Закрыта"}}));
        QCOMPARE(result.list[0].valueText(35, 1234), "12.34 А");
        QCOMPARE(result.list[2].valueText(30, 0), "Закрыта");
    }

    void tellsTheCyrillicCodePagesApart()
    {
        for (const char* page : {"windows-1251", "IBM866"}) {
            for (const QString name : {"Напряжение", "ВЫКЛЮЧАТЕЛЬ ВВОДА", "дверь шкафа №1"}) {
                const QString text = "Name;IOA T1\n" + name + ";30\n";
                QStringEncoder encoder(page);
                const SignalImport result = read(encoder(text), {88});
                QCOMPARE(result.list.size(), 1);
                QCOMPARE(result.list[0].name, name);
            }
        }
    }

    void anExportComesBackWhole()
    {
        QList<Signal> list = valueOf(presetForm("example")).signalList;
        list[1].bay.clear();
        list[2].name = "=SUM(1;2)";
        for (const char* name : {"list.csv", "list.xlsx"}) {
            QVERIFY(writeTable(m_folder.filePath(name), signalsTable(list)));
            QVERIFY2(SignalImport(name, valueOf(readSheets(m_folder.filePath(name))), {}).list == list, name);
        }
    }

    void aLongDeadbandIsReadAsItWillBeSaved()
    {
        const QList<Signal> list = read("Name,IOA,Type,Deadband\nThird,1,13,0.3333333333333333\n").list;
        QCOMPARE(list.size(), 1);
        QVERIFY(list[0].deadband == 0.333333333333);
    }

    void everyBadRowIsNamed()
    {
        const SignalImport result =
            read("Name,IOA,Type,Deadband\nGood,1,C_SC_NA_1,\nNo "
                 "address,,1,\nFar,16777216,1,\nOdd,2,float,\nUnclear,3,13,\"1,000\"\n");
        QVERIFY(result.list.size() == 1 && result.list[0].command.address == 1U);
        QCOMPARE(result.problems.size(), 4);
        for (int index = 0; index < 4; ++index) {
            QVERIFY(result.problems[index].startsWith(QStringLiteral("list, line %1: ").arg(index + 3)));
        }
    }

    void aTitleIsNotedButABadAddressIsNot()
    {
        QCOMPARE(read("Name,IOA,Remark\nA,1\nSecond hall,,new\n").problems.size(), 0);
        QCOMPARE(read("Name,IOA\nA,1\n,99999999\n").problems.size(), 1);
    }

    void columnsCanBeReassigned()
    {
        const QByteArray text = "Tag,Nr\nLevel,7\n";
        QCOMPARE(read(text).headings.size(), 2);
        QCOMPARE(read(text).problems.size(), 1);
        QVERIFY(read(text, {1, {{0, SignalColumn::Name}, {1, SignalColumn::Address}}}).list ==
                (QList<Signal>{{1, {}, "Level", {7}}}));
    }
};

const bool registered = registerTest<SignalImportTest>("form/signal_import");

} // namespace busproof::test::form_signal_import

#include "signal_import_test.moc"
