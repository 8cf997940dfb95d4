#include "ui/form/form_page.h"

#include "analysis/form_learning.h"
#include "base/finding_text.h"
#include "form/form_checks.h"
#include "form/form_diff.h"
#include "form/presets.h"
#include "report/form_document.h"
#include "report/tones.h"
#include "store/form_store.h"
#include "store/import.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/form/conformance_tab.h"
#include "ui/form/settings_sheet.h"
#include "ui/form/signals_tab.h"
#include "ui/form/type_grid.h"

#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace busproof::ui {
namespace {

Row formProblemRow(const Finding& finding)
{
    const FindingText text = describe(finding);
    return {{text.title, std::nullopt, toneOf(finding.severity)}, {text.seen}, {text.check}};
}

Table formComparison(const form::AgreementForm& own, const form::AgreementForm& other)
{
    const std::vector<Finding> findings = checkTogether(own, other);
    std::vector<Row> rows{
        {{Tr::tr("Can they work together?"), std::nullopt, hasError(findings) ? Tone::Bad : Tone::Good},
         {hasError(findings) ? Tr::tr("No") : Tr::tr("Yes")},
         {}}};
    std::ranges::transform(findings, std::back_inserter(rows), formProblemRow);
    for (const auto& [item, first, second] : differencesBetween(own, other)) {
        rows.push_back({{item}, {Tr::tr("Here: \"%1\". There: \"%2\".").arg(first, second)}, {}});
    }
    return tableOf({{Tr::tr("Item")}, {Tr::tr("Difference")}, {Tr::tr("What to change")}}, std::move(rows),
                   std::identity());
}

} // namespace

FormPage::FormPage()
    : m_status(new StatusBanner(1.15)),
      m_tabs(new QTabWidget),
      m_signals(new SignalsTab(m_document)),
      m_problems(new TablePanel("form-problems", Tr::tr("The form has no contradictions"))),
      m_comparison(new TablePanel("form-comparison", Tr::tr("Compare… shows here how another form differs"))),
      m_conformance(new ConformanceTab)
{
    auto* types = new QWidget;
    auto* withLegend = new QVBoxLayout(types);
    withLegend->setContentsMargins(0, 4, 0, 0);
    withLegend->addWidget(plainLabel(Tr::tr("Type X (standard direction), R (reverse), B (both) or Delete, "
                                            "or double-click. The standard forbids the shaded cells.")));
    withLegend->addWidget(new TypeGrid(m_document));
    m_tabs->setObjectName("formTabs");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(new SettingsSheet(m_document, form::linkSections()), Tr::tr("Settings"));
    m_tabs->addTab(types, Tr::tr("Types and causes"));
    m_tabs->addTab(makeStationsTab(m_document), Tr::tr("Common addresses"));
    m_tabs->addTab(m_signals, Tr::tr("Signal list"));
    m_tabs->addTab(m_problems, Tr::tr("Problems"));
    m_tabs->addTab(m_comparison, Tr::tr("Comparison"));
    m_tabs->addTab(m_conformance, Tr::tr("Conformance"));
    auto* column = new QVBoxLayout(this);
    column->addLayout(buildButtons());
    column->addWidget(m_status);
    column->addWidget(m_tabs, 1);

    connect(&m_document, &FormDocument::checked, this, &FormPage::showProblems);
    connect(&m_working, &BackgroundTask::runningChanged, this,
            [this] { setEnabled(!m_working.isRunning()); });
    connect(m_signals, &SignalsTab::failed, this, &FormPage::failed);
    connect(m_conformance, &ConformanceTab::packetChosen, this, &FormPage::packetChosen);
    connect(m_problems, &TablePanel::activated, this, [this](std::size_t row) {
        const QStringList place = form::placeOf(m_document.problems().at(row)).split(u' ');
        m_tabs->setCurrentIndex(static_cast<int>(QStringList{"type", "station", "signal"}.indexOf(place[0])) +
                                1);
        if (place[0] == u"signal") {
            m_signals->showRow(place[1].toInt() - 1);
        }
    });
    showProblems();
}

QLayout* FormPage::buildButtons()
{
    auto* fresh = new QPushButton(Tr::tr("New"));
    fresh->setMenu(new QMenu(fresh));
    for (const form::Preset& preset : form::presets()) {
        fresh->menu()->addAction(preset.title.text(), this, [this, &preset] {
            replaceWith({}, [&preset](const Progress&) { return preset.make(); });
        });
    }
    const auto withChosenForm = [this](void (FormPage::*use)(const QString&)) {
        return [this, use] {
            if (const QString path = askForm(); !path.isEmpty()) {
                (this->*use)(path);
            }
        };
    };
    m_needCapture = {buttonFor(Tr::tr("Learn from the capture"), this, [this] { learn(); }),
                     buttonFor(Tr::tr("Hold the capture to this form"), this, [this] { holdCapture(); })};
    auto* row = new QHBoxLayout;
    for (QPushButton* button :
         {fresh, buttonFor(Tr::tr("Open…"), this, withChosenForm(&FormPage::open)),
          buttonFor(Tr::tr("Save as…"), this, [this] { save(); }),
          buttonFor(Tr::tr("Save in the project"), this, [this] { Q_EMIT projectWanted(); }),
          buttonFor(Tr::tr("Compare…"), this, withChosenForm(&FormPage::compareWith)),
          buttonFor(Tr::tr("Print…"), this, [this] { print(); })}) {
        row->addWidget(button);
    }
    row->addStretch();
    for (QPushButton* button : std::as_const(m_needCapture)) {
        row->addWidget(button);
    }
    return row;
}

QString FormPage::askForm()
{
    return QFileDialog::getOpenFileName(this, Tr::tr("Open an agreement form"), {},
                                        Tr::tr("Agreement forms (*.json *.busproof);;All files (*)"));
}

void FormPage::showProblems()
{
    const std::vector<Finding>& problems = m_document.problems();
    const form::AgreementForm& shown = m_document.form();
    QStringList facts{shown.settings.text("title"),
                      m_path.isEmpty() ? Tr::tr("Not saved as a file") : QFileInfo(m_path).fileName(),
                      shown.learntFrom.isEmpty() ? QString() : Tr::tr("Learnt from %1").arg(shown.learntFrom),
                      Tr::tr("Types: %1, common addresses: %2, signals: %3.")
                          .arg(shown.types.size())
                          .arg(shown.stations.size())
                          .arg(shown.signalList.size())};
    facts.removeAll(QString());
    m_status->setStatus(problems.empty() ? Tone::Good : toneOf(problems[0].severity),
                        problems.empty() ? Tr::tr("The form has no contradictions")
                                         : Tr::tr("The form has problems: %1").arg(problems.size()),
                        facts.join(". "));
    m_problems->setTable(tableOf({{Tr::tr("Problem")}, {Tr::tr("Seen")}, {Tr::tr("What to change")}},
                                 problems, formProblemRow));
}

void FormPage::updateAnalysis(const SharedAnalysis& analysis)
{
    m_conformance->updateAnalysis(analysis);
}

void FormPage::setAnalysis(const SharedAnalysis& analysis)
{
    m_analysis = analysis;
    m_conformance->setAnalysis(analysis);
    for (QPushButton* button : std::as_const(m_needCapture)) {
        button->setEnabled(analysis != nullptr);
    }
    if (analysis && !analysis->summary().options.forms.empty()) {
        m_tabs->setCurrentWidget(m_conformance);
        if (const form::AgreementForm& held = analysis->summary().options.forms[0]->form;
            m_document.undoStack().isClean() && held != m_document.form()) {
            m_path.clear();
            m_document.load(held);
        }
    }
}

void FormPage::takeFromProject(const QString& project)
{
    m_loading.start([project](const Progress&) { return loadProjectForm(project); },
                    [this, project](Result<std::optional<form::AgreementForm>> stored) {
                        if (!stored) {
                            Q_EMIT failed(stored.error().message);
                            return;
                        }
                        if (auto& kept = *stored; kept && m_document.undoStack().isClean()) {
                            m_path = project;
                            m_document.load(std::move(*kept));
                        }
                    });
}

bool FormPage::mayDiscard()
{
    if (m_document.undoStack().isClean()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        this, Tr::tr("Unsaved agreement form"), Tr::tr("The agreement form has been changed. Save it first?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FormPage::replaceWith(const QString& path,
                           const std::function<Result<form::AgreementForm>(const Progress&)>& make)
{
    if (!mayDiscard()) {
        return;
    }
    m_working.start(make, [this, path](Result<form::AgreementForm> made) {
        if (made) {
            m_path = path;
            m_document.load(std::move(*made));
        } else {
            Q_EMIT failed(made.error().message);
        }
    });
}

void FormPage::open(const QString& path)
{
    replaceWith(path, [path](const Progress&) { return loadForm(path); });
}

bool FormPage::save()
{
    const QString path = askSavePath(
        this, Tr::tr("Save the agreement form"), Tr::tr("Agreement forms (*.json)"),
        m_path.isEmpty() ? "form" : m_path.chopped(QFileInfo(m_path).suffix().size() + 1), "json");
    return !path.isEmpty() && saveTo(path);
}

bool FormPage::saveTo(const QString& path)
{
    if (const auto written = saveForm(path, m_document.form()); !written) {
        Q_EMIT failed(written.error().message);
        return false;
    }
    m_path = path;
    m_document.undoStack().setClean();
    showProblems();
    return true;
}

void FormPage::compareWith(const QString& path)
{
    m_working.start(
        [path, own = m_document.form()](const Progress&) {
            return loadForm(path).map(
                [&](const form::AgreementForm& other) { return formComparison(own, other); });
        },
        [this](const Result<Table>& table) {
            if (table) {
                m_comparison->setTable(*table);
                m_tabs->setCurrentWidget(m_comparison);
            } else {
                Q_EMIT failed(table.error().message);
            }
        });
}

std::optional<AnalysisJob> FormPage::openJob()
{
    auto job = repeatableJob(m_analysis->summary());
    if (!job) {
        Q_EMIT failed(Tr::tr("The capture has been moved or changed. Add it to the project again."));
    }
    return job;
}

void FormPage::learn()
{
    if (const auto job = openJob()) {
        replaceWith({}, [captures = job->captures, kept = m_analysis](const Progress& progress) {
            return learnForm(captures, {}, progress);
        });
    }
}

void FormPage::holdCapture()
{
    if (auto job = openJob()) {
        job->options = {.forms = {std::make_shared<form::Agreement>(m_document.form())},
                        .maps = job->options.maps};
        Q_EMIT analysisWanted(*job);
    }
}

void FormPage::print()
{
    const QString path = askSavePath(this, Tr::tr("Print the agreement form"),
                                     Tr::tr("PDF (*.pdf);;HTML (*.html)"), "form", "pdf");
    if (path.isEmpty()) {
        return;
    }
    m_working.start([path, shown = m_document.form()](const Progress&) { return printForm(shown, path); },
                    [this, path](const Result<>& printed) {
                        Q_EMIT printed ? noted(Tr::tr("The form was written to %1").arg(path))
                                       : failed(printed.error().message);
                    });
}

} // namespace busproof::ui
