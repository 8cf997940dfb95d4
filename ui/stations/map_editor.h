// Edits a Modbus device map, with undo.
#pragma once

#include "meter/device_map.h"

#include <QUndoStack>
#include <QWidget>

class QLineEdit;
class QTableView;

namespace busproof::ui {

class StatusBanner;

class MapEditor : public QWidget {
    Q_OBJECT

public:
    MapEditor();

    const meter::DeviceMap& map() const { return m_map; }
    QUndoStack& undoStack() { return m_undo; }

    /// "aet", "simulator" or a file. This too can be undone.
    void open(const QString& source);
    bool saveTo(const QString& path);
    /// Asks about unsaved edits. False if the user wants to go on editing.
    bool mayDiscard();

Q_SIGNALS:
    void changed();
    void analysisWanted();
    void failed(const QString& message);
    void noted(const QString& message);

private:
    class Model;
    class Step;

    QLayout* buildButtons();
    bool edit(const QString& title, const std::function<Result<>(meter::DeviceMap&)>& change);
    bool setCells(int row, int column, const QString& text);
    bool save();
    void showMap(meter::DeviceMap next);

    meter::DeviceMap m_map;
    QString m_path;
    QUndoStack m_undo;
    StatusBanner* m_status;
    std::vector<QLineEdit*> m_settings;
    QTableView* m_view;
    Model* m_model;
};

} // namespace busproof::ui
