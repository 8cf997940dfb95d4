#include "ui/start/start_page.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>

namespace busproof::ui {

StartPage::StartPage(bool isForOperator)
    : m_recent(new QListWidget), m_noRecent(plainLabel(Tr::tr("Files that you open will be listed here.")))
{
    auto* content = new QWidget;
    content->setMaximumWidth(760);
    auto* column = new QVBoxLayout(content);
    column->addWidget(headingLabel(QStringLiteral("Busproof"), 2.2));
    column->addWidget(
        plainLabel(Tr::tr("Drop a capture on this window to see which links it holds, which of them are "
                          "unhealthy, why, and the packet that proves it.")));
    column->addSpacing(14);

    const auto addChoice = [&](const char* name, const QString& title, const QString& description,
                               void (StartPage::*signal)()) {
        auto* button = new QCommandLinkButton(title, description);
        button->setObjectName(name);
        connect(button, &QCommandLinkButton::clicked, this, signal);
        column->addWidget(button);
    };
    addChoice("openCapture", Tr::tr("Open a capture"),
              Tr::tr("pcap or pcapng, from Wireshark or tcpdump. Several files are merged by time."),
              &StartPage::captureWanted);
    if (!isForOperator) {
        addChoice("listen", Tr::tr("Listen on an interface"),
                  Tr::tr("Watch a mirror port, with alarms and a ring of captures."),
                  &StartPage::listeningWanted);
        addChoice("openDeviceFile", Tr::tr("Open a device file"),
                  Tr::tr("GSD, GSDML or ESI, to check it and set its safety parameters."),
                  &StartPage::deviceFileWanted);
    }
    addChoice("openProject", Tr::tr("Open a project"),
              Tr::tr("Saved analyses and an address plan. It needs no other file."),
              &StartPage::projectWanted);
    addChoice("openDemoPlant", Tr::tr("Open the demo plant"),
              Tr::tr("It runs live inside the program. Plant a fault and watch it being found."),
              &StartPage::demoPlantWanted);
    addChoice("openDemo", Tr::tr("Open the demo capture"),
              Tr::tr("Ten minutes of a small waterworks, with faults to find."), &StartPage::demoWanted);

    column->addSpacing(14);
    column->addWidget(headingLabel(Tr::tr("Recent files"), 1.1));
    column->addWidget(m_noRecent);
    column->addWidget(m_recent, 3);
    column->addStretch(1);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setSpacing(2);
    connect(m_recent, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        Q_EMIT recentChosen(item->data(Qt::UserRole).toString());
    });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(32, 24, 32, 12);
    row->addWidget(content, 1);
    row->addStretch();
}

void StartPage::setRecentFiles(const QStringList& paths)
{
    m_recent->clear();
    for (const QString& path : paths) {
        const QFileInfo info(path);
        auto* item = new QListWidgetItem(
            info.fileName() + QStringLiteral("   —   ") + QDir::toNativeSeparators(info.path()), m_recent);
        item->setData(Qt::UserRole, path);
    }
    m_recent->setVisible(!paths.isEmpty());
    m_noRecent->setVisible(paths.isEmpty());
}

} // namespace busproof::ui
