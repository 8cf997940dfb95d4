#include "ui/form/settings_sheet.h"

#include "report/form_document.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QWheelEvent>

namespace busproof::ui {
namespace {

/// Scrolling the sheet past it must not change the form.
class StillComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

SettingsSheet::SettingsSheet(FormDocument& document, std::span<const form::Section> sections)
    : m_document(document)
{
    auto* sheet = new QWidget;
    auto* grid = new QGridLayout(sheet);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(2, 1);
    grid->setColumnMinimumWidth(1, 200);
    for (const form::Section& section : sections) {
        QLabel* heading = headingLabel(section.heading(), 1.1);
        heading->setContentsMargins(0, m_lines.empty() ? 0 : 12, 0, 2);
        grid->addWidget(heading, grid->rowCount(), 0, 1, 3);
        for (const form::Setting& setting : section.settings) {
            const int row = grid->rowCount();
            QLabel* title = plainLabel(setting.key.empty() ? "■ " + setting.title() : setting.title());
            title->setWordWrap(setting.key.empty());
            grid->addWidget(title, row, 0, 1, setting.key.empty() ? 3 : 1);
            if (!setting.key.empty()) {
                const Line& line = m_lines.emplace_back(Line{&setting, makeControl(setting), plainLabel()});
                line.control->setObjectName(qString(setting.key));
                line.control->setAccessibleName(setting.title());
                grid->addWidget(line.control, row, 1);
                grid->addWidget(line.remark, row, 2);
            }
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);
    setWidget(sheet);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&document, &FormDocument::changed, this, &SettingsSheet::showValues);
    connect(&document, &FormDocument::checked, this, &SettingsSheet::showRemarks);
    showValues();
}

QWidget* SettingsSheet::makeControl(const form::Setting& setting)
{
    if (setting.kind == form::Setting::Kind::Flag) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this,
                [this, &setting](bool on) { take(setting, setting.choices.at(on ? 1 : 0)); });
        return box;
    }
    if (!setting.choices.isEmpty()) {
        auto* list = new StillComboBox;
        list->addItems(setting.choices);
        connect(list, &QComboBox::textActivated, this,
                [this, &setting](const QString& text) { take(setting, text); });
        return list;
    }
    auto* line = new QLineEdit;
    connect(line, &QLineEdit::textEdited, this,
            [this, &setting](const QString& text) { take(setting, text); });
    return line;
}

void SettingsSheet::showStation(std::size_t index)
{
    m_station = index;
    showValues();
}

void SettingsSheet::take(const form::Setting& setting, const QString& text)
{
    const QScopedValueRollback whileTaking(m_isTaking, true);
    const auto done = m_document.edit(
        Tr::tr("change %1").arg(qString(setting.key)),
        [&](form::AgreementForm& edited) {
            return m_station ? edited.stations.at(*m_station).set(setting.key, text)
                             : edited.set(setting.key, text);
        },
        true);
    m_refusals[setting.key] = done ? QString() : done.error().message;
    showRemarks();
}

void SettingsSheet::showValues()
{
    const form::AgreementForm& shown = m_document.form();
    if (m_isTaking) {
        return;
    }
    const bool exists = !m_station || *m_station < shown.stations.size();
    const form::Settings values = m_station && exists ? shown.stations[*m_station] : shown.settings;
    widget()->setEnabled(exists);
    for (const auto& [setting, control, remark] : m_lines) {
        const QString text = exists ? values.text(setting->key) : QString();
        if (auto* box = qobject_cast<QCheckBox*>(control)) {
            box->setChecked(text == u"yes");
        } else {
            control->setProperty(setting->choices.isEmpty() ? "text" : "currentText", text);
        }
    }
    m_refusals.clear();
    showRemarks();
}

void SettingsSheet::showRemarks()
{
    for (const auto& [setting, control, remark] : m_lines) {
        const QString place = m_station && setting->key == "common_address"
                                  ? QStringLiteral("station %1").arg(*m_station + 1)
                                  : qString(setting->key);
        const QString refusal = m_refusals[setting->key];
        const QString problem = refusal.isEmpty()
                                    ? m_document.problemsAt(place)
                                    : Tr::tr("%1. It stays at \"%2\".")
                                          .arg(refusal, (m_station ? m_document.form().stations.at(*m_station)
                                                                   : m_document.form().settings)
                                                            .text(setting->key));
        QFont shown = font();
        shown.setBold(!problem.isEmpty());
        remark->setFont(shown);
        remark->setText(problem.isEmpty() ? originText(m_document.form().originOf(setting->key))
                                          : "⚠ " + problem);
    }
}

QWidget* makeStationsTab(FormDocument& document)
{
    auto* list = new QListWidget;
    auto* sheet = new SettingsSheet(document, {&form::stationSection(), 1});
    list->setAccessibleName(form::stationSection().title.text());
    QPushButton* add = buttonFor(Tr::tr("Add"), list, [&document, list] {
        if (document.edit(Tr::tr("add station"), [](form::AgreementForm& edited) {
                const std::uint32_t last =
                    edited.stations.empty() ? 0 : edited.stations.back().number("common_address").value_or(0);
                return edited.stations.emplace_back().set("common_address",
                                                          QString::number((last % 65534) + 1));
            })) {
            list->setCurrentRow(list->count() - 1);
        }
    });
    QPushButton* remove = buttonFor(Tr::tr("Remove"), list, [&document, list] {
        std::ignore = document.edit(Tr::tr("remove station"), [list](form::AgreementForm& edited) {
            edited.stations.erase(edited.stations.begin() + list->currentRow());
            return Result<>();
        });
    });
    const auto refill = [&document, list, sheet, remove] {
        const QSignalBlocker whileFilling(list);
        const int row = list->currentRow();
        list->clear();
        for (const form::Settings& station : document.form().stations) {
            list->addItem(station.text("common_address") + "  " + station.text("name"));
        }
        list->setCurrentRow(std::min(std::max(row, 0), list->count() - 1));
        remove->setEnabled(list->count() > 0);
        sheet->showStation(std::max(list->currentRow(), 0));
    };
    QObject::connect(&document, &FormDocument::changed, list, refill);
    QObject::connect(list, &QListWidget::currentRowChanged, sheet,
                     [sheet](int row) { sheet->showStation(std::max(row, 0)); });
    refill();
    return splitterOf(Qt::Horizontal, {{withButtons(list, {add, remove}), 2}, {sheet, 8}});
}

} // namespace busproof::ui
