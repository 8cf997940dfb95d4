#include "ui/window/help_view.h"

#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace busproof::ui {

namespace {

/// Qt sets Markdown without any room between paragraphs or cells.
void loosen(QTextDocument& document)
{
    QTextBlockFormat spaced;
    spaced.setBottomMargin(8);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (cursor.currentTable() == nullptr && !block.blockFormat().nonBreakableLines()) {
            cursor.mergeBlockFormat(spaced);
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setCellPadding(4);
            format.setTopMargin(8);
            format.setBottomMargin(12);
            table->setFormat(format);
        }
    }
    document.markContentsDirty(0, document.characterCount());
}

} // namespace

void showHelp(QWidget* parent, Page page)
{
    static const std::map<Page, const char*> topics{
        {Page::Channel, "checks"},      {Page::Findings, "findings"},     {Page::Safety, "safety-devices"},
        {Page::Form, "agreement-form"}, {Page::Stations, "stations"},     {Page::IPar, "profisafe"},
        {Page::Timing, "fsoe"},         {Page::Operations, "monitoring"}, {Page::Reports, "reports"}};
    auto* view = parent->findChild<QTextBrowser*>("help");
    if (view == nullptr) {
        view = new QTextBrowser(parent);
        view->setObjectName("help");
        view->setWindowFlag(Qt::Window);
        view->setWindowTitle(Tr::tr("Manual (in English)"));
        view->document()->setDocumentMargin(16);
        view->resize(900, 640);
        QObject::connect(view, &QTextBrowser::sourceChanged, view, [view] { loosen(*view->document()); });
    }
    view->setSource(
        QUrl(QStringLiteral("qrc:/docs/%1.md").arg(topics.contains(page) ? topics.at(page) : "window")));
    view->show();
    view->raise();
}

} // namespace busproof::ui
