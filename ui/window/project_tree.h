// The tree at the left, which chooses the page.
#pragma once

#include "ui/common/open_analysis.h"

#include <QTreeWidget>

namespace busproof::ui {

enum class Page : std::uint8_t {
    Start,
    Overview,
    Channel,
    Findings,
    Traffic,
    Safety,
    Form,
    Stations,
    IPar,
    Timing,
    Operations,
    Reports
};

class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectTree(bool isForOperator);

    /// Null leaves the pages that need none.
    void setAnalysis(const OpenAnalysis* analysis);

    /// Keeps the choice and the place in the list.
    void updateAnalysis(const OpenAnalysis& analysis);
    /// Leads to pageChosen(), as a click does.
    void choose(Page page, int channel = 0);
    Page chosen() const;

Q_SIGNALS:
    void pageChosen(busproof::ui::Page page, int channel);
    void analysisChosen(std::int64_t id);

private:
    QTreeWidgetItem* addPage(QTreeWidgetItem* parent, const QString& text, Page page, int channel = 0);
    void addChannels(const OpenAnalysis& analysis);
    void addAnalyses(const OpenAnalysis& analysis);

    bool m_isForOperator;
};

} // namespace busproof::ui
