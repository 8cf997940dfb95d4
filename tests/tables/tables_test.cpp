#include "support/test_main.h"
#include "tables/csv_writer.h"
#include "tables/table_query.h"

namespace busproof::test::tables_tables {

Table pumps()
{
    using Pump = std::pair<QString, int>;
    return tableOf({{"Name"}, {"Flow", true}},
                   std::vector<Pump>{{"Насос 1", 100}, {"spare", 9}, {"насос 2", 20}},
                   [](const Pump& pump) { return Row{{pump.first}, numberCell(pump.second)}; });
}

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noCellBecomesAFormula()
    {
        QCOMPARE(delimitedLine({{"=1+1"}, {" @cmd"}, {"-2+3"}, {"-1.5"}, {"a,b"}, {"x;=1"}, {"say \"hi\"\n"}},
                               u','),
                 "'=1+1,' @cmd,'-2+3,-1.5,\"a,b\",\"x;=1\",\"say \"\"hi\"\"\n\"\r\n");
    }

    void filtersAndSorts()
    {
        using Rows = std::vector<std::size_t>;
        QCOMPARE(selectRows(pumps(), {.sortColumn = 1}), (Rows{1, 2, 0}));
        QCOMPARE(selectRows(pumps(), {"НАСОС", 0, true}), (Rows{2, 0}));
        QCOMPARE(selectRows(pumps(), {"насос 20"}), Rows{2});
    }

    void cancelledExportKeepsTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("pumps.csv");
        QVERIFY(writeCsv(path, pumps()));
        QVERIFY(!writeCsv(path, {{{"Other"}}, 1, pumps().row}, [](double) { return false; }));
        QCOMPARE(contentOf(path), "\xEF\xBB\xBFName,Flow\r\nНасос 1,100\r\nspare,9\r\nнасос 2,20\r\n");
    }
};

const bool registered = registerTest<TablesTest>("tables/tables");

} // namespace busproof::test::tables_tables

#include "tables_test.moc"
