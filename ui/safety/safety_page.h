// Safety devices: are the F-parameters right?
#pragma once

#include "gsd/esi_reader.h"
#include "ui/safety/plan_document.h"

#include <QWidget>

class QTabWidget;

namespace busproof::ui {

class LibraryTab;
class FsoeTab;

class SafetyPage : public QWidget {
    Q_OBJECT

public:
    explicit SafetyPage(PlanDocument& document);

    void showFile(const plan::SharedFile& file);
    void showEsiFile(const gsd::EsiFile& file);

Q_SIGNALS:
    void fileWanted();
    void noted(const QString& message);

private:
    QTabWidget* m_tabs;
    LibraryTab* m_library;
    FsoeTab* m_fsoe;
};

} // namespace busproof::ui
