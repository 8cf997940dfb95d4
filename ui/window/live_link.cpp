#include "ui/window/live_link.h"

#include "base/finding_text.h"
#include "capture/live_interface.h"
#include "station/bus_node.h"
#include "ui/common/tone_painting.h"
#include "ui/stations/order_dialog.h"
#include "watch/listening.h"

#include <QApplication>
#include <QFormLayout>
#include <QListWidget>
#include <QSystemTrayIcon>

namespace busproof::ui {

LiveLink::LiveLink(QWidget& window) : QObject(&window), m_window(window)
{
    connect(&m_process, &QProcess::readyReadStandardOutput, this, [this] {
        if (!m_project.isEmpty()) {
            Q_EMIT listening(std::exchange(m_project, {}));
        }
        if (m_process.arguments().value(0) == u"monitor") {
            m_process.readAllStandardOutput();
        }
    });
    connect(&m_process, &QProcess::finished, this, [this](int status, QProcess::ExitStatus end) {
        const QString said = QString::fromUtf8(m_process.readAllStandardError()).trimmed();
        if (status == 2 || end == QProcess::CrashExit) {
            Q_EMIT failed(said.isEmpty() ? Tr::tr("The monitor has stopped") : said);
        } else if (m_process.arguments().value(0) == u"bus") {
            Q_EMIT noted(QString::fromUtf8(m_process.readAllStandardOutput()).trimmed());
        }
    });
    connect(&m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            Q_EMIT failed(m_process.program() + ": " + m_process.errorString());
        }
    });
    connect(this, &LiveLink::alarmRaised, this, [this](const QString& title, const QString& text) {
        QApplication::alert(&m_window);
        if (QSystemTrayIcon::isSystemTrayAvailable()) {
            m_tray = m_tray != nullptr ? m_tray : new QSystemTrayIcon(iconOf(Tone::Bad), this);
            m_tray->show();
            m_tray->showMessage(title, text.toHtmlEscaped(), QSystemTrayIcon::Warning);
        }
    });
}

LiveLink::~LiveLink()
{
    m_process.disconnect();
    stop();
    m_process.waitForFinished(5000);
}

void LiveLink::start(QStringList words, const Order& order)
{
    if (isRunning()) {
        return Q_EMIT failed(Tr::tr("Stop listening first."));
    }
    for (const auto& [key, value] : order.values) {
        words << "--" + qString(key) + u'=' + value;
    }
    words << "--lang=" + Tr::tr("en", "the code of this translation's language");
    m_process.start(QCoreApplication::applicationDirPath() + "/busproof", words);
}

void LiveLink::askToListen(const std::function<void(const std::function<void(const QString&)>&)>& withProject)
{
    auto* dialog = new OrderDialog(listeningVerb(), {}, {}, false, &m_window);
    auto* interfaces = new QListWidget;
    interfaces->setSelectionMode(QAbstractItemView::MultiSelection);
    for (const auto& [name, description] : LiveInterface::list()) {
        interfaces->addItem(name);
        interfaces->item(interfaces->count() - 1)->setToolTip(description.toHtmlEscaped());
    }
    interfaces->setCurrentRow(0);
    qobject_cast<QFormLayout*>(dialog->layout())->insertRow(0, Tr::tr("Interfaces"), interfaces);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, interfaces, withProject] {
        QStringList words{"monitor"};
        for (const QListWidgetItem* item : interfaces->selectedItems()) {
            words << "--interface=" + item->text();
        }
        withProject([this, words, order = dialog->order()](const QString& project) {
            m_project = isRunning() ? m_project : project;
            start(words + QStringList{"--project=" + project}, order);
        });
    });
    dialog->open();
}

void LiveLink::askForBusNode()
{
    auto* dialog = new OrderDialog(station::busNodeVerb(), {}, {}, false, &m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { start({"bus", "node"}, dialog->order()); });
    dialog->open();
}

void LiveLink::announce(const OpenAnalysis& analysis)
{
    const AnalysisRef& ref = analysis.stored.ref;
    const bool isSame = ref.project == m_announcedIn.project && ref.id == m_announcedIn.id;
    const std::int64_t before = isSame ? m_announced : 0;
    m_announcedIn = ref;
    m_announced = before;
    for (const Alarm& alarm : analysis.summary().alarms) {
        // A flood of alarms gives one notice, for the newest.
        if (alarm.id > std::exchange(m_announced, std::max(m_announced, alarm.id)) && isSame) {
            Q_EMIT alarmRaised(describe(alarm.finding).title, describe(alarm.finding).seen);
        }
    }
}

} // namespace busproof::ui
