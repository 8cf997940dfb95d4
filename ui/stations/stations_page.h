// The page "Stations": does the other side answer?
#pragma once

#include "ui/form/form_document.h"
#include "ui/stations/map_editor.h"
#include "ui/stations/station_panel.h"

#include <QJsonObject>

namespace busproof::ui {

class StationsPage : public QWidget {
    Q_OBJECT

public:
    /// Each station starts with the form and the map as they are in their editors then.
    explicit StationsPage(FormDocument& document);

    MapEditor& mapEditor() { return *m_map; }
    void openMap(const QString& path);

Q_SIGNALS:
    void recorded(const busproof::ui::StationRecording& recording);
    void testKeepingWanted(const QJsonObject& test);
    void failed(const QString& message);
    void noted(const QString& message);

private:
    StationPanel* makeMaster();
    StationPanel* makeOutstation();

    StationPanel* makePoll();
    static StationPanel* makeScan();
    StationPanel* makeSimulator();
    meter::SharedMap editedMap() const { return std::make_shared<meter::DeviceMap>(m_map->map()); }

    FormDocument& m_document;
    MapEditor* m_map = new MapEditor;
};

} // namespace busproof::ui
