#include "ui/findings/findings_page.h"

#include "analysis/summary_text.h"
#include "base/finding_text.h"
#include "report/result_tables.h"
#include "report/tones.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace busproof::ui {

FindingsPage::FindingsPage()
    : m_table(new TablePanel("findings", Tr::tr("No findings"))), m_explanation(new QScrollArea)
{
    m_explanation->setWidgetResizable(true);
    m_explanation->setFrameShape(QFrame::NoFrame);
    (new QVBoxLayout(this))->addWidget(splitterOf(Qt::Vertical, {{m_table, 6}, {m_explanation, 5}}));

    connect(m_table, &TablePanel::selectionChanged, this, &FindingsPage::explainSelection);
    connect(m_table, &TablePanel::activated, this, [this](std::size_t row) {
        if (const PacketNumber packet = m_analysis->summary().findings.at(row).first.packet; packet != 0) {
            Q_EMIT packetChosen(packet);
        }
    });
}

void FindingsPage::setAnalysis(const SharedAnalysis& analysis)
{
    m_analysis = analysis;
    m_table->setTable(findingsTable(allFindings(analysis->summary())), analysis);
    showFinding(0);
}

void FindingsPage::updateAnalysis(const SharedAnalysis& analysis)
{
    const std::vector<Finding>& findings = analysis->summary().findings;
    if (std::ranges::equal(findings, m_analysis->summary().findings, {}, &Finding::count, &Finding::count)) {
        return;
    }
    const auto row = m_table->selected();
    const Finding chosen = row ? m_analysis->summary().findings.at(*row) : Finding();
    m_analysis = analysis;
    m_table->setTable(findingsTable(allFindings(analysis->summary())), analysis);
    const auto same = std::ranges::find_if(findings, [&](const Finding& one) {
        return one.code == chosen.code && one.first.packet == chosen.first.packet;
    });
    m_table->select(same != findings.end() ? same - findings.begin() : 0);
}

void FindingsPage::showFinding(std::size_t finding)
{
    m_table->setFilterText({});
    m_table->select(finding);
}

void FindingsPage::explainSelection()
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 6, 0, 0);
    if (const auto row = m_table->selected()) {
        const Finding& finding = m_analysis->summary().findings.at(*row);
        const FindingText text = describe(finding);
        auto* banner = new StatusBanner(1.2);
        banner->setStatus(toneOf(finding.severity),
                          QStringLiteral("%1: %2").arg(severityText(finding.severity), text.title),
                          findingPlaceText(m_analysis->summary(), finding));
        auto* form = new QFormLayout;
        form->setHorizontalSpacing(16);
        form->setVerticalSpacing(10);
        for (const auto& [heading, body] : text.sections()) {
            QLabel* label = headingLabel(heading, 1);
            label->setWordWrap(false);
            form->addRow(label, plainLabel(body));
        }
        column->addWidget(banner);
        column->addLayout(proofButtons(finding));
        column->addLayout(form);
    } else {
        column->addWidget(plainLabel(m_analysis->summary().findings.empty()
                                         ? Tr::tr("Nothing was found. Each channel's Checks tab shows what "
                                                  "was checked and what could not be.")
                                         : Tr::tr("Choose a finding to see its explanation and proof.")));
    }
    column->addStretch();
    m_explanation->setWidget(content);
}

QLayout* FindingsPage::proofButtons(const Finding& finding)
{
    auto* row = new QHBoxLayout;
    const auto addPacket = [&](PacketNumber packet, const QString& text) {
        auto* button = new QPushButton(text.arg(packet));
        connect(button, &QPushButton::clicked, this, [this, packet] { Q_EMIT packetChosen(packet); });
        row->addWidget(button);
        return button;
    };
    if (finding.first.packet != 0) {
        addPacket(finding.first.packet, Tr::tr("Show packet %1"))->setObjectName("showPacket");
    }
    if (finding.channel != 0) {
        auto* button = new QPushButton(Tr::tr("Show channel %1").arg(finding.channel));
        connect(button, &QPushButton::clicked, this,
                [this, channel = finding.channel] { Q_EMIT channelChosen(channel); });
        row->addWidget(button);
    }
    row->addStretch();
    if (finding.evidence.size() > 1) {
        QLabel* label = plainLabel(Tr::tr("Related packets:"));
        label->setWordWrap(false);
        row->addWidget(label);
    }
    for (const PacketNumber packet : finding.evidence) {
        if (packet != finding.first.packet) {
            addPacket(packet, QStringLiteral("%1"));
        }
    }
    return row;
}

} // namespace busproof::ui
