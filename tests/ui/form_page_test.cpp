#include "form/presets.h"
#include "support/devices.h"
#include "support/test_main.h"
#include "support/widget_search.h"
#include "ui/form/form_page.h"
#include "ui/form/import_dialog.h"
#include "ui/form/signals_tab.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLineEdit>
#include <QTabWidget>

namespace busproof::test::ui_form_page {

using namespace ui;

class FormPageTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;

    FormDocument& document() const { return m_window->findChild<FormPage*>()->document(); }
    void openTab(int index) const { visible<QTabWidget>(*m_window, "formTabs").setCurrentIndex(index); }

private Q_SLOTS:
    void init()
    {
        m_window = std::make_unique<MainWindow>();
        for (const QTableView* view : m_window->findChild<FormPage*>()->findChildren<QTableView*>()) {
            new QAbstractItemModelTester(view->model(), m_window.get());
        }
        m_window->resize(1340, 700);
        m_window->show();
        visible<ProjectTree>(*m_window).choose(Page::Form);
        document().load(valueOf(form::presetForm("example")));
    }

    void cleanup() { m_window.reset(); }

    void problemsShowWhileTyping()
    {
        auto& timer = visible<QLineEdit>(*m_window, "t2");
        QTest::keyClicks(&timer, "0");
        QTRY_VERIFY(labelsOf(*m_window).contains("t2 is 100 s and t1 is 15 s"));
        QTest::keyClicks(&timer, "0");
        QVERIFY(labelsOf(*m_window).contains("1..255"));
        m_window->workspace().undoGroup().undo();
        QCOMPARE(timer.text(), "10");
        QTRY_VERIFY(labelsOf(*m_window).contains("no contradictions"));
    }

    void forbiddenCellsAreLocked()
    {
        openTab(1);
        auto& grid = visible<QTableView>(*m_window, "typeGrid");
        grid.selectRow(0);
        QTest::keyClicks(&grid, "b");
        QCOMPARE(document().form().markOf(1, 3), form::Mark::Both);
        QCOMPARE(document().form().markOf(1, 1), form::Mark::None);
    }

    void pasteAndUndo()
    {
        openTab(3);
        const form::AgreementForm before = document().form();
        auto& list = visible<SignalsTab>(*m_window);
        list.showRow(8);
        list.paste("88\tYard\tGate\t1541\n88\tYard\tDoor, north\t1542\n");
        const form::AgreementForm after = document().form();
        QVERIFY(after.signalList.size() == 10 && after.signalList[9].name == "Door, north");
        list.paste("88\tYard\tGate\tnowhere\n");
        QVERIFY(document().form() == after && labelsOf(*m_window).contains("Clipboard, line 1"));
        document().undoStack().undo();
        QVERIFY(document().form() == before);
        document().undoStack().redo();
        QVERIFY(document().form() == after);
    }

    void aProjectKeepsTheForm()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("plant.busproof");
        const form::AgreementForm example = document().form();
        QVERIFY(m_window->findChild<FormPage*>()->saveTo(project));
        document().load({});
        m_window->workspace().open({project});
        QTRY_VERIFY(document().form() == example);
    }

    void thePreviewReassignsColumns()
    {
        ImportDialog dialog(m_window.get(), document(), "list", {{{1, {"Tag", "Nr"}}, {2, {"Level", "7"}}}});
        dialog.show();
        QTRY_VERIFY(labelsOf(dialog).contains("Problems: 1"));
        dialog.findChild<QComboBox*>("column 2")->setCurrentText("Address");
        QTRY_VERIFY(labelsOf(dialog).contains("Signals read: 1. Problems: 0"));
        clickButton(dialog, "Replace the list");
        QVERIFY(document().form().signalList == (QList<form::Signal>{{88, {}, {}, {7}}}));
    }

    void aCaptureIsHeldToTheFormAndToALearntOne()
    {
        m_window->workspace().openDemo();
        QTRY_VERIFY(m_window->workspace().analysis());
        clickButton(*m_window, "Hold the capture to this form");
        QTRY_VERIFY(labelsOf(*m_window).contains("departs from the form"));
        clickButton(*m_window, "Learn from the capture");
        QTRY_VERIFY(labelsOf(*m_window).contains("Learnt from demo.pcap"));
        clickButton(*m_window, "Hold the capture to this form");
        QTRY_VERIFY(labelsOf(*m_window).contains("keeps to the form"));
    }
};

const bool registered = registerTest<FormPageTest>("ui/form_page");

} // namespace busproof::test::ui_form_page

#include "form_page_test.moc"
