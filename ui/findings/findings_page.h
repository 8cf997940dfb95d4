// Findings: what is wrong, why, and where is the proof?
#pragma once

#include "ui/common/open_analysis.h"

#include <QWidget>

class QScrollArea;

namespace busproof::ui {

class TablePanel;

class FindingsPage : public QWidget {
    Q_OBJECT

public:
    FindingsPage();

    void setAnalysis(const SharedAnalysis& analysis);
    /// Keeps the filter and the choice.
    void updateAnalysis(const SharedAnalysis& analysis);
    void showFinding(std::size_t finding);

Q_SIGNALS:
    void packetChosen(busproof::PacketNumber packet);
    void channelChosen(int channel);

private:
    void explainSelection();
    QLayout* proofButtons(const Finding& finding);

    SharedAnalysis m_analysis;
    TablePanel* m_table;
    QScrollArea* m_explanation;
};

} // namespace busproof::ui
