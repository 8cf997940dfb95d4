// Sections of the form as lines to fill in, each with its problem beside it.
#pragma once

#include "ui/form/form_document.h"

#include <QScrollArea>

class QLabel;

namespace busproof::ui {

class SettingsSheet : public QScrollArea {
public:
    SettingsSheet(FormDocument& document, std::span<const form::Section> sections);

    /// From now on it shows the settings of a station, from 0.
    void showStation(std::size_t index);

private:
    struct Line {
        const form::Setting* setting;
        QWidget* control;
        QLabel* remark;
    };

    QWidget* makeControl(const form::Setting& setting);
    void take(const form::Setting& setting, const QString& text);
    void showValues();
    void showRemarks();

    FormDocument& m_document;
    std::optional<std::size_t> m_station;
    std::vector<Line> m_lines;
    std::map<std::string, QString> m_refusals;
    bool m_isTaking = false;
};

/// The common addresses, and the settings of the chosen one.
QWidget* makeStationsTab(FormDocument& document);

} // namespace busproof::ui
