#include "ui/timing/timing_page.h"

#include "report/chart_drawings.h"
#include "report/timing_report.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/stations/order_dialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace busproof::ui {

class BarView : public QWidget {
public:
    void setBar(TimeBar bar)
    {
        m_bar = std::move(bar);
        setVisible(!m_bar.parts.empty());
        fitHeight();
        update();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.scale(zoom(), zoom());
        paintDrawing(painter, drawingOf(m_bar, width() / zoom()), palette().windowText().color().rgb());
    }

private:
    double zoom() const
    {
        return std::max(fontInfo().pixelSize(), Drawing::typeSize) / double{Drawing::typeSize};
    }
    void fitHeight()
    {
        setFixedHeight(static_cast<int>(zoom() * drawingOf(m_bar, width() / zoom()).size.height()));
    }

    TimeBar m_bar;
};

TimingPage::TimingPage(PlanDocument& document)
    : m_document(document),
      m_status(new StatusBanner(1.25)),
      m_functions(new QComboBox),
      m_required(new QDoubleSpinBox),
      m_margin(new QDoubleSpinBox),
      m_chain(new TablePanel("chain", Tr::tr("No parts"))),
      m_watchdogs(new TablePanel("watchdogs", Tr::tr("They follow once the chain is complete"))),
      m_bar(new BarView)
{
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_status);
    column->addWidget(buildFunctionRow());
    column->addWidget(m_bar);
    column->addWidget(splitterOf(Qt::Horizontal, {{buildChain(), 3}, {m_watchdogs, 2}}), 1);
    connect(m_functions, &QComboBox::currentIndexChanged, this, &TimingPage::showChosen);
    connect(&document, &PlanDocument::changed, this, &TimingPage::showFunctions);
    showFunctions();
}

QWidget* TimingPage::buildFunctionRow()
{
    auto* add = new QPushButton(Tr::tr("New function"));
    add->setMenu(new QMenu(add));
    add->menu()->addAction(Tr::tr("With PROFIsafe…"), this, [this] { addFunction(false); });
    add->menu()->addAction(Tr::tr("With FSoE…"), this, [this] { addFunction(true); });
    QPushButton* remove = buttonFor(Tr::tr("Remove function"), this, [this] {
        m_document.editOrReport(Tr::tr("remove safety function"), [this](plan::Plan& edited) {
            edited.functions.erase(edited.functions.begin() + m_functions->currentIndex());
            return Result<>();
        });
    });
    m_functions->setMinimumContentsLength(22);
    m_functions->setAccessibleName(Tr::tr("Safety function"));
    m_required->setObjectName("required");
    for (const auto& [box, text, member] :
         {std::tuple{m_required, Tr::tr("Required: %1 ms"), &plan::SafetyFunction::required},
          {m_margin, Tr::tr("Margin: %1 ms"), &plan::SafetyFunction::margin}}) {
        box->setPrefix(text.section("%1", 0, 0));
        box->setSuffix(text.section("%1", 1));
        box->setRange(0, 3'600'000);
        box->setDecimals(1);
        box->setKeyboardTracking(false);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, time = member](double ms) {
            change([&](plan::SafetyFunction& function) {
                function.*time = fromSeconds(ms / 1000);
                return Result<>();
            });
        });
    }
    m_needFunction << m_functions << remove << m_required;
    return rowOf({add, m_functions, m_required, m_margin, remove});
}

QWidget* TimingPage::buildChain()
{
    const auto row = [this] { return m_chain->selected().value_or(chosen()->parts.size()); };
    const auto edit = [this](std::size_t place) {
        if (place < chosen()->parts.size()) {
            askForPart(chosen()->parts[place].order, place, true);
        }
    };
    auto* insert = new QPushButton(Tr::tr("Insert after it"));
    insert->setMenu(new QMenu(insert));
    for (const Verb& verb : plan::ChainPart::verbs()) {
        insert->menu()->addAction(verb.title.text() + u'…', this, [this, &verb, row] {
            askForPart({&verb}, std::min(row() + 1, chosen()->parts.size()), false);
        });
    }
    QPushButton* remove = buttonFor(Tr::tr("Remove part"), this, [this, row] {
        change([place = row()](plan::SafetyFunction& function) {
            if (place < function.parts.size()) {
                function.parts.erase(function.parts.begin() + static_cast<std::ptrdiff_t>(place));
            }
            return Result<>();
        });
    });
    connect(m_chain, &TablePanel::activated, this, edit);
    m_needFunction << withButtons(
        m_chain, {buttonFor(Tr::tr("Edit part…"), this, [edit, row] { edit(row()); }), insert, remove});
    return m_needFunction.back();
}

const plan::SafetyFunction* TimingPage::chosen() const
{
    const auto index = static_cast<std::size_t>(m_functions->currentIndex());
    return index < m_document.plan().functions.size() ? &m_document.plan().functions[index] : nullptr;
}

void TimingPage::change(const std::function<Result<>(plan::SafetyFunction&)>& edit)
{
    m_document.editOrReport(Tr::tr("change safety function"), [&](plan::Plan& edited) {
        return edit(edited.functions.at(m_functions->currentIndex()));
    });
}

void TimingPage::addFunction(bool isFsoe)
{
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("New function"));
    dialog->setLabelText(Tr::tr("The safety function's name"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, isFsoe](const QString& text) {
        Q_EMIT projectWanted();
        m_document.editOrReport(
            Tr::tr("add safety function"), [&, name = text.simplified()](plan::Plan& edited) -> Result<> {
                if (name.isEmpty() ||
                    std::ranges::count(edited.functions, name, &plan::SafetyFunction::name) > 0) {
                    return failure(Tr::tr("Each safety function needs a name of its own."));
                }
                edited.keepFunction(plan::SafetyFunction::usual(name, isFsoe));
                return {};
            });
        m_functions->setCurrentIndex(m_functions->count() - 1);
    });
    dialog->open();
}

void TimingPage::askForPart(const Order& part, std::size_t row, bool replaces)
{
    auto* dialog = new OrderDialog(*part.verb, part.values, {}, false, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (auto* modules = dialog->findChild<QComboBox*>("module")) {
        for (const plan::PlannedModule& one :
             chosen()->isFsoe ? std::vector<plan::PlannedModule>() : m_document.plan().modules) {
            modules->addItem(one.place.text());
        }
        for (const fsoe::SlaveSettings& one :
             chosen()->isFsoe ? m_document.plan().slaves : std::vector<fsoe::SlaveSettings>()) {
            modules->addItem(one.name);
        }
        modules->setEditText(part["module"]);
    }
    connect(dialog, &QDialog::accepted, this, [this, dialog, row, replaces] {
        change([&](plan::SafetyFunction& function) {
            return plan::ChainPart::of(dialog->order())
                .and_then([&](const plan::ChainPart& read) {
                    return withMeasuredCycle(read, m_analysis ? &m_analysis->summary() : nullptr);
                })
                .map([&](const plan::ChainPart& made) {
                    const auto place = function.parts.begin() + static_cast<std::ptrdiff_t>(row);
                    *(replaces ? place : function.parts.emplace(place)) = made;
                });
        });
        m_chain->select(std::min(row + 1, chosen()->parts.size() - 1));
    });
    dialog->open();
}

void TimingPage::showFunctions()
{
    const QSignalBlocker whileFilling(m_functions);
    const int index = m_functions->currentIndex();
    m_functions->clear();
    for (const plan::SafetyFunction& function : m_document.plan().functions) {
        m_functions->addItem(function.name + (function.isFsoe ? " (FSoE)" : " (PROFIsafe)"));
    }
    m_functions->setCurrentIndex(std::min(std::max(index, 0), m_functions->count() - 1));
    showChosen();
}

void TimingPage::showChosen()
{
    const plan::SafetyFunction function = chosen() != nullptr ? *chosen() : plan::SafetyFunction();
    const auto result = responseTimeOf(function, m_document.plan());
    const Banner banner =
        chosen() != nullptr
            ? timingBanner(function, result)
            : Banner{Tone::Unknown, Tr::tr("There are no safety functions."),
                     Tr::tr("Add one, and enter the delay of each part from its sensor to its actuator.")};
    m_status->setStatus(banner.tone, banner.headline, banner.detail);
    for (QWidget* widget : std::as_const(m_needFunction)) {
        widget->setEnabled(chosen() != nullptr);
    }
    const std::array blockers{QSignalBlocker(m_required), QSignalBlocker(m_margin)};
    m_required->setValue(1000 * toSeconds(function.required));
    m_margin->setValue(1000 * toSeconds(function.margin));
    m_margin->setVisible(function.isFsoe);
    m_chain->setTable(chainTable(function));
    m_watchdogs->setTable(watchdogsTable(result.value_or(plan::ResponseTime())));
    m_bar->setBar({result.value_or(plan::ResponseTime()).shares, function.required});
}

} // namespace busproof::ui
