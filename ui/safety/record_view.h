// A record's octets in hex, each field in a box under its name.
#pragma once

#include "profisafe/f_record.h"

#include <QWidget>

namespace busproof::ui {

class RecordView : public QWidget {
    Q_OBJECT

public:
    RecordView();

    void setRecord(const profisafe::FRecord& record);

    /// Marks the field that holds this parameter.
    void mark(profisafe::FParameter parameter);

    /// In hex.
    QString markedOctets() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool isMarked(const profisafe::RecordField& field) const;

    std::vector<profisafe::RecordField> m_fields;
    std::optional<profisafe::FParameter> m_marked;
};

} // namespace busproof::ui
