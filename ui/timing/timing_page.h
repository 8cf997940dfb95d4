// Timing: is the safety function fast enough?
#pragma once

#include "plan/response_time.h"
#include "ui/common/open_analysis.h"
#include "ui/safety/plan_document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace busproof::ui {

class BarView;
class StatusBanner;
class TablePanel;

class TimingPage : public QWidget {
    Q_OBJECT

public:
    explicit TimingPage(PlanDocument& document);

    /// For measured cycles.
    void setAnalysis(SharedAnalysis analysis) { m_analysis = std::move(analysis); }

Q_SIGNALS:
    /// Before the first function, which needs a project to live in.
    void projectWanted();

private:
    QWidget* buildFunctionRow();
    QWidget* buildChain();
    void addFunction(bool isFsoe);
    /// Replaces the part in `row`, or inserts before it.
    void askForPart(const Order& part, std::size_t row, bool replaces);
    void change(const std::function<Result<>(plan::SafetyFunction&)>& edit);
    const plan::SafetyFunction* chosen() const;
    void showFunctions();
    void showChosen();

    PlanDocument& m_document;
    SharedAnalysis m_analysis;
    StatusBanner* m_status;
    QComboBox* m_functions;
    QDoubleSpinBox* m_required;
    QDoubleSpinBox* m_margin;
    TablePanel* m_chain;
    TablePanel* m_watchdogs;
    BarView* m_bar;
    QWidgetList m_needFunction;
};

} // namespace busproof::ui
