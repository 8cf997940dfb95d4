#include "support/test_main.h"
#include "ui/common/table_panel.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

namespace busproof::test::ui_table_panel {

using ui::TablePanel;

Table numbers(std::size_t count)
{
    return {{{"Name"}, {"Number", true}}, count, [](std::size_t row) {
                return Row{{row % 2 == 0 ? "=even" : "<b>odd</b>, and long enough to be given a tool tip"},
                           numberCell(static_cast<std::int64_t>(row))};
            }};
}

class TablePanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sortsFiltersCopiesAndExports_data()
    {
        QTest::addColumn<int>("rows");
        QTest::newRow("at once") << 12;
        QTest::newRow("on a worker") << 5000;
    }

    void sortsFiltersCopiesAndExports()
    {
        QFETCH(const int, rows);
        TablePanel panel("numbers", {});
        auto* view = panel.findChild<QTableView*>();
        const QAbstractItemModelTester tester(view->model());
        panel.setTable(numbers(rows));
        panel.show();
        QVERIFY(view->model()->index(1, 0).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;odd"));

        panel.select(10);
        view->horizontalHeader()->setSortIndicator(1, Qt::DescendingOrder);
        QTRY_COMPARE(view->model()->index(0, 1).data().toInt(), rows - 1);
        QCOMPARE(panel.selected(), 10U);

        QTest::keyClicks(panel.findChild<QLineEdit*>(), "EVEN\r");
        QTRY_COMPARE(view->model()->rowCount(), rows / 2);
        panel.copySelection();
        QCOMPARE(QApplication::clipboard()->text(), "'=even\t10\r\n");

        const QTemporaryDir folder;
        panel.exportTo(folder.filePath("numbers.csv"));
        QTRY_VERIFY(contentOf(folder.filePath("numbers.csv")).endsWith("'=even,2\r\n'=even,0\r\n"));
    }
};

const bool registered = registerTest<TablePanelTest>("ui/table_panel");

} // namespace busproof::test::ui_table_panel

#include "table_panel_test.moc"
