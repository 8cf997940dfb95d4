// The project file's schema, as the steps that build it.
#pragma once

#include "store/database.h"

namespace busproof {

/// Step n takes a project from version n to n + 1. A step that has been released is never edited.
std::span<const std::string_view> projectMigrations();

/// Runs the steps that the database lacks: all of them, or on any error none.
Result<> migrate(Database& database, std::span<const std::string_view> steps);

} // namespace busproof
