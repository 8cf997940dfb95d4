// What differs between two plans, as the audit trail records it.
#pragma once

#include "plan/plan.h"

namespace busproof::plan {

struct Change {
    QString place;
    QString item; ///< An F-parameter's name, or the source text of a Phrase.
    QString before;
    QString after;
};

struct AuditEntry {
    Timestamp time;
    QString user;
    QString action; ///< The source text of a Phrase.
    Change change;
};

std::vector<Change> changesBetween(const Plan& before, const Plan& after);

namespace action {
inline constexpr Phrase edit = Tr::phrase("edit");
inline constexpr Phrase assign = Tr::phrase("address range");
inline constexpr Phrase tableImport = Tr::phrase("import");
inline constexpr Phrase undo = Tr::phrase("undo");
inline constexpr Phrase redo = Tr::phrase("redo");
} // namespace action

} // namespace busproof::plan
