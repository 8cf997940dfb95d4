#include "ui/window/project_tree.h"

#include "analysis/summary_text.h"
#include "report/tones.h"
#include "ui/common/tone_painting.h"

#include <QFileInfo>
#include <QScrollBar>

namespace busproof::ui {
namespace {

constexpr int pageRole = Qt::UserRole;
constexpr int channelRole = Qt::UserRole + 1;
constexpr int analysisRole = Qt::UserRole + 2;

} // namespace

ProjectTree::ProjectTree(bool isForOperator) : m_isForOperator(isForOperator)
{
    setAccessibleName(Tr::tr("Pages"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(12);
    setUniformRowHeights(true);
    setAnalysis(nullptr);

    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->data(0, pageRole).isValid()) {
            Q_EMIT pageChosen(static_cast<Page>(item->data(0, pageRole).toInt()),
                              item->data(0, channelRole).toInt());
        }
    });
    const auto openChosen = [this](const QTreeWidgetItem* item) {
        if (item->data(0, analysisRole).isValid()) {
            Q_EMIT analysisChosen(item->data(0, analysisRole).toLongLong());
        }
    };
    connect(this, &QTreeWidget::itemClicked, this, openChosen);
    connect(this, &QTreeWidget::itemActivated, this, openChosen);
}

QTreeWidgetItem* ProjectTree::addPage(QTreeWidgetItem* parent, const QString& text, Page page, int channel)
{
    auto* item = new QTreeWidgetItem(parent, {text});
    item->setData(0, pageRole, static_cast<int>(page));
    item->setData(0, channelRole, channel);
    item->setSizeHint(0, {0, fontMetrics().height() + 12});
    return item;
}

void ProjectTree::setAnalysis(const OpenAnalysis* analysis)
{
    const QSignalBlocker whileRebuilding(this);
    clear();
    QTreeWidgetItem* root = invisibleRootItem();
    addPage(root, Tr::tr("Start", "the first page"), Page::Start);
    if (analysis != nullptr) {
        addPage(root, Tr::tr("Overview"), Page::Overview);
        addPage(root, Tr::tr("Findings (%1)").arg(analysis->summary().findings.size()), Page::Findings);
        addPage(root, Tr::tr("Traffic"), Page::Traffic);
        addPage(root, Tr::tr("Operations"), Page::Operations);
    }
    if (!m_isForOperator) {
        addPage(root, Tr::tr("Safety devices"), Page::Safety);
        addPage(root, Tr::tr("iPar-server"), Page::IPar);
        addPage(root, Tr::tr("Agreement form"), Page::Form);
        addPage(root, Tr::tr("Stations"), Page::Stations);
        addPage(root, Tr::tr("Timing"), Page::Timing);
    }
    addPage(root, Tr::tr("Reports"), Page::Reports);
    if (analysis != nullptr) {
        addChannels(*analysis);
        addAnalyses(*analysis);
    }
    expandAll();
}

void ProjectTree::updateAnalysis(const OpenAnalysis& analysis)
{
    const QVariant page = currentIndex().data(pageRole);
    const int channel = currentIndex().data(channelRole).toInt();
    const int place = verticalScrollBar()->value();
    setAnalysis(&analysis);
    const QSignalBlocker whileChoosing(this);
    choose(static_cast<Page>(page.toInt()), channel);
    updateGeometries();
    verticalScrollBar()->setValue(place);
}

void ProjectTree::addChannels(const OpenAnalysis& analysis)
{
    auto* channels = new QTreeWidgetItem(invisibleRootItem(),
                                         {Tr::tr("Channels (%1)").arg(analysis.diagnosis.channels.size())});
    channels->setFlags(Qt::ItemIsEnabled);
    for (const ChannelDiagnosis& one : analysis.diagnosis.channels) {
        const Channel& channel = *one.channel;
        QTreeWidgetItem* item =
            addPage(channels, QStringLiteral("%1  %2").arg(channel.id).arg(channelName(channel)),
                    Page::Channel, channel.id);
        item->setIcon(0, iconOf(toneOf(one.health)));
        item->setToolTip(0, channelTitle(channel) + u'\n' + healthText(one.health));
    }
}

void ProjectTree::addAnalyses(const OpenAnalysis& analysis)
{
    if (analysis.stored.all.size() < 2) {
        return;
    }
    auto* analyses = new QTreeWidgetItem(invisibleRootItem(), {Tr::tr("Analyses in this project")});
    analyses->setFlags(Qt::ItemIsEnabled);
    for (const AnalysisEntry& entry : analysis.stored.all) {
        auto* item = new QTreeWidgetItem(
            analyses, {QStringLiteral("%1  %2").arg(entry.id).arg(QFileInfo(entry.firstCapture).fileName())});
        item->setToolTip(0, Tr::tr("Made %1 UTC").arg(qString(dateTimeText(entry.created, 0))));
        item->setData(0, analysisRole, qint64{entry.id});
        QFont shown = font();
        shown.setBold(entry.id == analysis.stored.ref.id);
        item->setFont(0, shown);
    }
}

void ProjectTree::choose(Page page, int channel)
{
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
        if ((*item)->data(0, pageRole) == QVariant(static_cast<int>(page)) &&
            (*item)->data(0, channelRole).toInt() == channel) {
            setCurrentItem(*item);
            return;
        }
    }
}

Page ProjectTree::chosen() const
{
    return static_cast<Page>(currentIndex().data(pageRole).toInt());
}

} // namespace busproof::ui
