#include "ui/stations/station_panel.h"

#include "ui/charts/time_chart.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/stations/order_dialog.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace busproof::ui {

using station::Session;

StationPanel::StationPanel(const QString& name, QWidget* settings, const QString& explanation, Setup setup)
    : m_setup(std::move(setup)),
      m_settings(settings),
      m_startStop(buttonFor(Tr::tr("Start"), this, [this] { start(); })),
      m_orders(new QPushButton(Tr::tr("Orders"))),
      m_diagnose(buttonFor(Tr::tr("Diagnose"), this,
                           [this] {
                               m_thread->post([this, folder = m_folder](Session& session) {
                                   sendRecording(session, folder);
                               });
                           })),
      m_menu(new QMenu(this)),
      m_status(new StatusBanner(1)),
      m_tabs(new QTabWidget)
{
    setObjectName(name);
    m_orders->setMenu(m_menu);
    m_diagnose->setToolTip(
        Tr::tr("Add the traffic so far to the project, for Overview, Findings and Traffic"));
    for (QPushButton* button : {m_orders, m_diagnose, m_startStop}) {
        m_status->addWidget(button);
    }
    m_tabs->setObjectName("stationTables");
    m_tabs->setDocumentMode(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(settings);
    column->addWidget(m_status);
    column->addWidget(m_tabs, 1);
    connect(&m_refreshing, &QTimer::timeout, this, &StationPanel::refresh);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { showView(m_view); });
    showEnded({});
    m_status->setStatus(Tone::Unknown, Tr::tr("Not started"), explanation);
}

StationPanel::~StationPanel()
{
    m_thread.reset();
    m_tabs->disconnect(this);
}

void StationPanel::back(const std::function<void()>& action)
{
    QMetaObject::invokeMethod(this, action, Qt::QueuedConnection);
}

void StationPanel::start()
{
    m_startStop->setEnabled(false);
    if (m_thread) {
        return m_thread->stop();
    }
    m_folder = std::make_shared<ScratchFolder>();
    const auto recording = m_folder->file(objectName() + ".pcapng");
    if (!recording) {
        return showEnded(failure(recording.error()));
    }
    m_settings->setEnabled(false);
    m_thread = std::make_unique<station::SessionThread>(
        m_setup({.recording = *recording}),
        [this](const Session& session) { back([this, verbs = session.verbs()] { showStarted(verbs); }); },
        [this, folder = m_folder](Session* session, const Result<>& result) {
            if (session != nullptr) {
                back([this, view = session->view()] { showView(view); });
                sendRecording(*session, folder);
            }
            back([this, result, isDone = session != nullptr && session->isDone()] {
                showEnded(result);
                if (isDone && result) {
                    m_status->setStatus(m_view.status.tone, m_view.status.headline, m_view.status.detail);
                }
            });
        });
}

void StationPanel::sendRecording(Session& session, const std::shared_ptr<ScratchFolder>& folder)
{
    StationRecording recording{.folder = folder};
    recording.job = session.recordedJob(&recording.size);
    if (session.hasTraffic()) {
        back([this, recording] { Q_EMIT recorded(recording); });
    }
}

void StationPanel::showStarted(const std::vector<const Verb*>& verbs)
{
    m_verbs = verbs;
    m_view = {};
    m_menu->clear();
    for (const Verb* verb : verbs) {
        if (const QString title = verb->title.text(); !title.isEmpty()) {
            m_menu->addAction(verb->parameters.empty() ? title : title + u'…', this,
                              [this, verb] { ask(*verb); });
        }
    }
    while (m_tabs->count() > 0) {
        delete m_tabs->widget(0);
    }
    m_startStop->setText(Tr::tr("Stop"));
    for (QPushButton* button : {m_orders, m_diagnose, m_startStop}) {
        button->setEnabled(true);
    }
    m_isViewDue = false;
    m_refreshing.start(500);
    refresh();
}

void StationPanel::showEnded(const Result<>& result)
{
    m_refreshing.stop();
    m_thread.reset();
    m_settings->setEnabled(true);
    m_startStop->setText(Tr::tr("Start"));
    m_startStop->setEnabled(true);
    m_orders->setEnabled(false);
    m_diagnose->setEnabled(false);
    m_status->setStatus(result ? Tone::Unknown : Tone::Bad,
                        result ? Tr::tr("Stopped") : Tr::tr("It cannot run"),
                        result ? Tr::tr("The tables show how it ended.") : result.error().message);
}

void StationPanel::refresh()
{
    if (m_thread && isVisible() && !std::exchange(m_isViewDue, true)) {
        m_thread->post([this](Session& session) {
            back([this, view = session.view()] {
                m_isViewDue = false;
                showView(view);
            });
        });
    }
}

void StationPanel::showView(const station::SessionView& view)
{
    m_view = view;
    if (m_thread && !view.tables.empty()) {
        m_status->setStatus(view.status.tone, view.status.headline, view.status.detail);
    }
    const QSignalBlocker whileAdding(m_tabs);
    for (int index = 0; index < std::ssize(m_view.tables); ++index) {
        const station::NamedTable& named = m_view.tables[index];
        if (index == m_tabs->count()) {
            auto* panel = new TablePanel(named.key, Tr::tr("None"));
            connect(panel, &TablePanel::activated, this, [this, key = named.key] { askUsualOrder(key); });
            m_tabs->addTab(named.chart ? splitterOf(Qt::Horizontal, {{panel, 1}, {new TimeChart("trend"), 1}})
                                       : static_cast<QWidget*>(panel),
                           {});
        }
        m_tabs->setTabText(index, named.title);
    }
    if (TablePanel* shown = currentTable(); shown != nullptr && !m_view.tables.empty()) {
        const station::NamedTable& named = m_view.tables.at(m_tabs->currentIndex());
        shown->refresh(named.table);
        if (named.chart) {
            m_tabs->currentWidget()->findChild<TimeChart*>()->setChart(*named.chart);
        }
    }
}

TablePanel* StationPanel::currentTable() const
{
    QWidget* tab = m_tabs->currentWidget();
    return tab == nullptr || qobject_cast<TablePanel*>(tab) != nullptr ? qobject_cast<TablePanel*>(tab)
                                                                       : tab->findChild<TablePanel*>();
}

void StationPanel::askUsualOrder(const QString& table)
{
    static const QHash<QString, QString> usual{
        {"commands", "command"}, {"served", "set"}, {"received", "read"}, {"values", "trend"}};
    const auto verb =
        std::ranges::find_if(m_verbs, [&](const Verb* one) { return usual.value(table) == one->key; });
    if (m_thread && verb != m_verbs.end()) {
        ask(**verb);
    }
}

void StationPanel::ask(const Verb& verb)
{
    std::map<std::string, QString, std::less<>> given;
    QStringList values;
    const TablePanel* panel = currentTable();
    if (const auto row = panel != nullptr ? panel->selected() : std::nullopt) {
        const Row cells = panel->cellsOf(*row);
        const QString table = panel->objectName();
        // A command has another address than its signal's value.
        const bool isForCommand = QStringList{"command", "execute", "cancel", "lock"}.contains(verb.key);
        if (isForCommand ? table == u"commands"
                         : table == u"received" || table == u"served" || table == u"values") {
            given["point"] = cells.front().text;
        }
        if (table == u"received" || table == u"values" || table == u"links") {
            given["link"] = cells.at(table == u"links" ? 0 : 1).text;
        }
        values = table == u"commands" && cells.back().text.contains(", ") ? cells.back().text.split(", ")
                                                                          : QStringList();
    }
    if ((verb.parameters.empty() && m_view.links <= 1) ||
        (verb.key == std::string_view("trend") && given.contains("point"))) {
        return give({&verb, given});
    }
    auto* dialog = new OrderDialog(verb, given, values, m_view.links > 1, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { give(dialog->order()); });
    dialog->open();
}

void StationPanel::give(const Order& order)
{
    if (m_thread) {
        m_thread->post([this, order](const Session& session) {
            back([this, order, question = session.questionOf(order)] { confirm(order, question); });
        });
    }
}

void StationPanel::confirm(Order order, const Result<station::Question>& question)
{
    if (!question) {
        Q_EMIT failed(question.error().message);
        return;
    }
    order.values["confirm"] = question->confirm;
    const auto send = [this, order, folder = m_folder] {
        // Another run may be to another outstation than the question named.
        if (!m_thread || folder != m_folder) {
            return;
        }
        m_thread->post([this, order](Session& session) {
            session.carryOut(order, [this, text = order.text()](const Result<QString>& result) {
                back([this, text, result] {
                    result ? Q_EMIT noted(text + ": " + *result)
                           : Q_EMIT failed(text + ": " + result.error().message);
                    refresh();
                });
            });
        });
    };
    if (question->text.isEmpty()) {
        return send();
    }
    askToConfirm(this, Tr::tr("This changes the plant:\n\n%1").arg(question->text), Tr::tr("Send"), send);
}

} // namespace busproof::ui
