#include "ui/form/conformance_tab.h"

#include "report/conformance.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace busproof::ui {

ConformanceTab::ConformanceTab()
    : m_status(new StatusBanner(1)), m_channels(new QComboBox), m_lines(new TablePanel("conformance", {}))
{
    m_channels->setAccessibleName(Tr::tr("Channel"));
    m_channels->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_status->addWidget(m_channels);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(m_status);
    column->addWidget(m_lines, 1);
    connect(m_channels, &QComboBox::activated, this, &ConformanceTab::showChannel);
    connect(m_lines, &TablePanel::activated, this, [this](std::size_t row) {
        if (const auto packet = static_cast<PacketNumber>(m_lines->cellsOf(row).back().order.value_or(0));
            packet > 0) {
            Q_EMIT packetChosen(packet);
        }
    });
}

void ConformanceTab::setAnalysis(const SharedAnalysis& analysis)
{
    m_analysis = analysis;
    m_later.reset();
    m_channels->clear();
    for (const ChannelDiagnosis* one :
         analysis ? analysis->diagnosis.worstFirst() : std::vector<const ChannelDiagnosis*>()) {
        if (analysis->summary().formOf(*one->channel) != nullptr) {
            m_channels->addItem(
                QStringLiteral("%1  %2").arg(one->channel->id).arg(qString(one->channel->endpoints.b)),
                one->channel->id);
        }
    }
    m_channels->setVisible(m_channels->count() > 1);
    showChannel();
}

void ConformanceTab::showChannel()
{
    m_judging.cancel();
    if (m_channels->count() == 0) {
        m_status->setStatus(Tone::Unknown, Tr::tr("Not checked: no link has been held to a form"),
                            Tr::tr("Open a capture, then choose Hold the capture to this form."));
        m_lines->setTable(conformanceTable({}));
        return;
    }
    m_judging.start(
        [analysis = m_analysis, id = m_channels->currentData().toInt()](const Progress&) {
            const ChannelDiagnosis& one = analysis->diagnosis.of(id);
            Conformance held(analysis->summary(), one, *analysis->summary().formOf(*one.channel));
            std::ranges::stable_partition(
                held.lines, [](const FormLine& line) { return line.verdict == Verdict::Failed; });
            return held;
        },
        [this](Conformance held) {
            const Banner banner = held.banner();
            m_status->setStatus(banner.tone, banner.headline, banner.detail);
            m_lines->setTable(conformanceTable(std::move(held.lines)));
        });
}

void ConformanceTab::updateAnalysis(const SharedAnalysis& analysis)
{
    m_later = analysis;
    const auto counts = [](const Summary& summary) {
        return std::pair(summary.channels.size(), summary.findings.size());
    };
    if (isVisible() && m_analysis && counts(analysis->summary()) != counts(m_analysis->summary())) {
        showEvent(nullptr);
    }
}

void ConformanceTab::showEvent(QShowEvent* /*event*/)
{
    if (m_later) {
        const QVariant chosen = m_channels->currentData();
        setAnalysis(std::exchange(m_later, {}));
        m_channels->setCurrentIndex(std::max(0, m_channels->findData(chosen)));
    }
}

} // namespace busproof::ui
