#include "ui/window/help_view.h"

#include <QTextBrowser>

namespace busproof::ui {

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
    }
    view->setSource(
        QUrl(QStringLiteral("qrc:/docs/%1.md").arg(topics.contains(page) ? topics.at(page) : "window")));
    view->show();
    view->raise();
}

} // namespace busproof::ui
