// The page "Stations": does the other side answer?
#pragma once

#include "ui/form/form_document.h"
#include "ui/stations/station_panel.h"

namespace busproof::ui {

class StationsPage : public QWidget {
    Q_OBJECT

public:
    /// Each station starts with the form as it is in the editor then.
    explicit StationsPage(FormDocument& document);

Q_SIGNALS:
    void recorded(const busproof::ui::StationRecording& recording);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    StationPanel* makeMaster();
    StationPanel* makeOutstation();

    FormDocument& m_document;
};

} // namespace busproof::ui
