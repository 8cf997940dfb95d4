// Takes a pasted record, decodes and verifies it, and compares it with the configured one.
#pragma once

#include "profisafe/f_record.h"

#include <QWidget>

class QLineEdit;

namespace busproof::ui {

class StatusBanner;

class RecordInspector : public QWidget {
public:
    RecordInspector();

    void setConfigured(const std::optional<profisafe::FRecord>& record);

private:
    void inspect();

    std::optional<profisafe::FRecord> m_configured;
    QLineEdit* m_hex;
    StatusBanner* m_result;
};

} // namespace busproof::ui
