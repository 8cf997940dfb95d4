#include "ui/reports/reports_page.h"

#include "report/pdf_writer.h"
#include "report/project_report.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>

namespace busproof::ui {

ReportsPage::ReportsPage(bool isForOperator)
    : m_kind(new QComboBox),
      m_channels(lineFor("report-channels", Tr::tr("all, or as in 1, 3"))),
      m_from(lineFor("report-from", Tr::tr("as in 2026-01-02 03:04"))),
      m_to(lineFor("report-to", Tr::tr("Until the end"))),
      m_sections(new QListWidget),
      m_remark(plainLabel()),
      m_pages(new QListWidget)
{
    m_pages->setObjectName("preview");
    m_pages->setAccessibleName(Tr::tr("Preview"));
    m_pages->setSelectionMode(QAbstractItemView::NoSelection);
    m_pages->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_pages->setSpacing(6);
    m_pages->setStyleSheet("QListWidget { background: #8a8f96; }");
    auto* right = new QWidget;
    auto* column = new QVBoxLayout(right);
    column->setContentsMargins({});
    column->addWidget(m_remark);
    column->addWidget(m_pages, 1);
    (new QVBoxLayout(this))
        ->addWidget(splitterOf(Qt::Horizontal, {{buildChoices(isForOperator), 2}, {right, 5}}));
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, this, &ReportsPage::preview);
}

QWidget* ReportsPage::buildChoices(bool isForOperator)
{
    auto* choices = new QWidget;
    auto* form = new QFormLayout(choices);
    form->setContentsMargins({});
    m_kind->addItems({Tr::tr("Commissioning report"), Tr::tr("Operations report")});
    m_kind->setCurrentIndex(isForOperator ? 1 : 0);
    form->addRow(m_kind);
    for (const auto& [key, label] : particularLabels) {
        QLineEdit* line = m_particulars[key] = lineFor(key, {});
        line->setReadOnly(isForOperator);
        form->addRow(label.text(), line);
        connect(line, &QLineEdit::textEdited, this, [this, name = key](const QString& text) {
            m_working.enqueue(
                [project = m_project, name, text] { return saveParticulars(project, {{name, text}}); },
                [this](const Result<>& saved) {
                    saved ? m_pause.start() : Q_EMIT failed(saved.error().message);
                });
        });
    }
    for (const auto& [line, label] : {std::pair{m_channels, Tr::tr("Channels")},
                                      {m_from, Tr::tr("Start (UTC)")},
                                      {m_to, Tr::tr("End (UTC)")}}) {
        form->addRow(label, line);
        connect(line, &QLineEdit::textChanged, &m_pause, qOverload<>(&QTimer::start));
    }
    m_sections->setAccessibleName(Tr::tr("Sections"));
    for (const ReportSection& section : reportSections()) {
        m_sections->addItem(section.title.text());
    }
    checkUsualSections();
    form->addRow(m_sections);
    form->addRow(buttonFor(Tr::tr("Export…"), this, [this] {
        const QString path = askSavePath(this, Tr::tr("Export the report"),
                                         Tr::tr("PDF (*.pdf);;HTML (*.html)") + ";;" +
                                             Tr::tr("CSV (*.csv);;Excel workbook (*.xlsx)"),
                                         "report", "pdf");
        if (!path.isEmpty()) {
            exportTo(path);
        }
    }));
    connect(m_kind, &QComboBox::currentIndexChanged, this, &ReportsPage::checkUsualSections);
    connect(m_sections, &QListWidget::itemChanged, &m_pause, qOverload<>(&QTimer::start));
    return choices;
}

void ReportsPage::checkUsualSections()
{
    for (int row = 0; const ReportSection& section : reportSections()) {
        m_sections->item(row++)->setCheckState(
            ReportChoice{m_kind->currentIndex() == 1}.has(section.key) ? Qt::Checked : Qt::Unchecked);
    }
}

Result<ReportChoice> ReportsPage::choice() const
{
    return ReportChoice::parse(m_kind->currentIndex() == 1 ? "operations" : "", {}, m_channels->text())
        .map([this](const ReportChoice& made) {
            QStringList checked;
            bool isUsual = true;
            for (int row = 0; const ReportSection& section : reportSections()) {
                const bool isChecked = m_sections->item(row++)->checkState() == Qt::Checked;
                checked << QStringList(isChecked ? 1 : 0, section.key);
                isUsual = isUsual && isChecked == made.has(section.key);
            }
            return ReportChoice{made.isOperations, isUsual ? std::nullopt : std::optional(checked),
                                made.channels, m_from->text(), m_to->text()};
        });
}

void ReportsPage::setProject(const QString& project, SharedAnalysis analysis)
{
    m_project = project;
    m_analysis = std::move(analysis);
    m_pages->clear();
    findChild<QSplitter*>()->widget(0)->setEnabled(!project.isEmpty());
    m_working.enqueue(
        [project] {
            return openProject(project)
                .map([](const std::unique_ptr<Database>& database) { return loadParticulars(*database); })
                .value_or(Particulars());
        },
        [this](Particulars named) {
            for (const auto& [key, line] : m_particulars) {
                line->setText(named[key]);
            }
            m_pause.start();
        });
}

void ReportsPage::preview()
{
    constexpr int mostPages = 30;
    const auto wanted =
        m_project.isEmpty() ? failure(Tr::tr("Open a capture or a project to report on.")) : choice();
    m_remark->setText(wanted ? Tr::tr("Making the preview…") : wanted.error().message);
    if (!wanted || !isVisible()) {
        return;
    }
    const int width = std::min(m_pages->width() - 40, 800);
    const double ratio = devicePixelRatioF();
    m_working.start(
        [project = m_project, open = m_analysis, chosen = *wanted,
         pixels = static_cast<int>(width * ratio)](const Progress&) {
            return makeReport(project, open ? &open->stored : nullptr, chosen)
                .and_then(
                    [&](const Report& report) { return pagesAsImages(report.document, pixels, mostPages); });
        },
        [this, ratio](const Result<PageImages>& pages) {
            const int place = m_pages->verticalScrollBar()->value();
            m_pages->clear();
            m_remark->setText(
                pages ? Tr::tr("Pages: %1, shown here: %2").arg(pages->count).arg(pages->first.size())
                      : pages.error().message);
            for (QImage image : pages.value_or(PageImages()).first) {
                image.setDevicePixelRatio(ratio);
                (new QListWidgetItem(m_pages))->setData(Qt::DecorationRole, image);
            }
            m_pages->doItemsLayout();
            m_pages->verticalScrollBar()->setValue(place);
        });
}

void ReportsPage::exportTo(const QString& path)
{
    m_working.enqueue(
        [project = m_project, open = m_analysis, wanted = choice(), path] {
            return wanted.and_then([&](const ReportChoice& chosen) {
                return writeReport(project, open ? &open->stored : nullptr, path, chosen);
            });
        },
        [this, path](const Result<bool>& written) {
            written ? Q_EMIT noted(Tr::tr("The report was written to %1").arg(path))
                    : Q_EMIT failed(written.error().message);
        });
}

} // namespace busproof::ui
