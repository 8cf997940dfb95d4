#include "ui/stations/acceptance_panel.h"

#include "report/document_file.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace busproof::ui {

AcceptancePanel::AcceptancePanel(std::function<form::AgreementForm()> form)
    : m_form(std::move(form)),
      m_address(lineFor("testAddress", Tr::tr("HOST:PORT"))),
      m_operations(lineFor("testOperations", Tr::tr("none; or as in 88/1=on; 88/513=250"))),
      m_run(buttonFor(Tr::tr("Run the test"), this, [this] { prepare(); })),
      m_save(buttonFor(Tr::tr("Save the report…"), this,
                       [this] {
                           if (const QString path =
                                   askSavePath(this, Tr::tr("Save the report"),
                                               Tr::tr("PDF (*.pdf);;HTML (*.html)"), "acceptance", "pdf");
                               !path.isEmpty()) {
                               saveReport(path);
                           }
                       })),
      m_keep(buttonFor(Tr::tr("Keep in the project"), this,
                       [this] { Q_EMIT keepingWanted(station::acceptanceJson(m_result)); })),
      m_status(new StatusBanner(1)),
      m_cases(new TablePanel("cases", {})),
      m_frames(new TablePanel("caseFrames", Tr::tr("Choose a failed case to see its frames")))
{
    auto* settings = new QFormLayout;
    settings->addRow(Tr::tr("Outstation"), m_address);
    settings->addRow(Tr::tr("Points that may be operated"), m_operations);
    m_status->addWidget(m_keep);
    m_status->addWidget(m_save);
    m_status->addWidget(m_run);
    auto* column = new QVBoxLayout(this);
    column->addLayout(settings);
    column->addWidget(m_status);
    column->addWidget(splitterOf(Qt::Vertical, {{m_cases, 2}, {m_frames, 1}}), 1);
    m_save->setEnabled(false);
    m_keep->setEnabled(false);
    m_status->setStatus(Tone::Unknown, Tr::tr("Not run"),
                        Tr::tr("It takes about a minute. It breaks its own connections on purpose, sets the "
                               "clock if the form has that, and takes the events that are waiting."));
    m_cases->setTable(station::casesTable({}));
    m_frames->setTable(station::caseFramesTable({}));
    connect(m_cases, &TablePanel::selectionChanged, this, [this] {
        const std::size_t row = m_cases->selected().value_or(m_result.cases.size());
        m_frames->setTable(station::caseFramesTable(row < m_result.cases.size()
                                                        ? m_result.cases[row].frames
                                                        : std::vector<telecontrol::ProbeFrame>()));
    });
    connect(&m_testing, &BackgroundTask::runningChanged, this,
            [this] { m_run->setText(m_testing.isRunning() ? Tr::tr("Cancel") : Tr::tr("Run the test")); });
}

void AcceptancePanel::prepare()
{
    if (m_testing.isRunning()) {
        m_testing.cancel();
        return m_status->setStatus(Tone::Unknown, Tr::tr("Cancelled"), {});
    }
    const station::AcceptanceSetup setup{m_address->text(), std::make_shared<form::Agreement>(m_form()),
                                         m_operations->text().split(u';', Qt::SkipEmptyParts)};
    const auto operations = station::operationTexts(setup);
    if (!operations) {
        showEnd(failure(operations.error()));
    } else if (operations->isEmpty()) {
        run(setup);
    } else {
        askToConfirm(this, Tr::tr("This changes the plant:\n\n%1").arg(operations->join(u'\n')),
                     Tr::tr("Run the test"), [this, setup] { run(setup); });
    }
}

void AcceptancePanel::run(const station::AcceptanceSetup& setup)
{
    m_tested = setup.form;
    m_result = {};
    m_save->setEnabled(false);
    m_keep->setEnabled(false);
    m_cases->setTable(station::casesTable({}));
    m_status->setStatus(Tone::Note, Tr::tr("Testing %1").arg(setup.outstation),
                        Tr::tr("The timers take the longest."));
    const auto show = [this, tested = m_tested](const telecontrol::CaseResult& one) {
        if (tested == m_tested && m_testing.isRunning()) {
            m_result.cases.push_back(one);
            m_cases->refresh(station::casesTable(m_result.cases));
        }
    };
    m_testing.start(
        [this, setup, show](const Progress& progress) {
            return station::runAcceptance(setup, progress, [&](const telecontrol::CaseResult& one) {
                QMetaObject::invokeMethod(this, [show, one] { show(one); }, Qt::QueuedConnection);
            });
        },
        [this](const Result<telecontrol::AcceptanceResult>& result) { showEnd(result); });
}

void AcceptancePanel::showEnd(const Result<telecontrol::AcceptanceResult>& result)
{
    if (!result) {
        return m_status->setStatus(Tone::Bad, Tr::tr("It cannot run"), result.error().message);
    }
    m_result = *result;
    const Banner banner = station::acceptanceBanner(m_result);
    m_status->setStatus(banner.tone, banner.headline, banner.detail);
    m_cases->setTable(station::casesTable(m_result.cases));
    m_cases->select(std::ranges::find(m_result.cases, Verdict::Failed,
                                      [](const auto& one) { return one.judgement.verdict; }) -
                    m_result.cases.begin());
    m_save->setEnabled(true);
    m_keep->setEnabled(true);
}

void AcceptancePanel::saveReport(const QString& path)
{
    m_saving.start(
        [path, result = m_result, tested = m_tested](const Progress&) {
            return writeDocument(path, station::acceptanceDocument(result, tested->form));
        },
        [this, path](const Result<>& written) {
            written ? Q_EMIT noted(Tr::tr("The report was written to %1").arg(path))
                    : Q_EMIT failed(written.error().message);
        });
}

} // namespace busproof::ui
