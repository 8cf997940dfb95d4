// The IEC 104 agreement form of one link, as a value.
#pragma once

#include "form/signal_list.h"
#include "iec104/link_parameters.h"

namespace busproof::form {

struct TypeRow {
    Mark mark = Mark::None;
    std::map<int, Mark> causes; ///< By columnOf(), without empty marks.

    Mark cell(int column) const { return causes.contains(column) ? causes.at(column) : Mark::None; }
    bool operator==(const TypeRow&) const = default;
};

/// The grid has one column for causes 20 to 36, and one for 37 to 41.
int columnOf(int cause);
QString columnTitle(int column);
std::span<const int> gridColumns();
bool isForbiddenType(int type);
bool isForbiddenCell(int type, int column);

/// Where a setting of a learnt form comes from.
enum class Origin : std::uint8_t { Agreed, Observed, Default };

struct AgreementForm {
    Settings settings;
    std::map<int, TypeRow> types; ///< Without empty rows.
    std::vector<Settings> stations;
    QList<Signal> signalList;
    QString learntFrom; ///< The captures in which its types, stations and signals were observed.
    std::map<std::string, Origin, std::less<>> origins;

    Mark markOf(int type) const { return types.contains(type) ? types.at(type).mark : Mark::None; }
    Mark markOf(int type, int column) const
    {
        return types.contains(type) ? types.at(type).cell(column) : Mark::None;
    }
    void setMark(int type, Mark mark);
    void setMark(int type, int column, Mark mark);
    /// A default that somebody has changed counts as agreed.
    Origin originOf(std::string_view key) const;
    /// A link's setting, which is agreed from then on.
    Result<> set(std::string_view key, const QString& value);
    /// Adds one for each common address that only the signal list has.
    void addMissingStations();
    /// Leaves out those that are only defaults.
    iec104::LinkParameters linkParameters() const;

    bool operator==(const AgreementForm&) const = default;
};

} // namespace busproof::form
