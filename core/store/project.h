// Opens project files, and refuses without touching them those that this release must not use.
#pragma once

#include "store/database.h"

namespace busproof {

/// A project keeps every analysis made into it. This names one.
struct AnalysisRef {
    QString project;
    std::int64_t id = 0;
};

using OpenProject = Result<std::unique_ptr<Database>>;

/// Brings an older project up to date.
OpenProject openProject(const QString& path);

/// Makes the project if the file is missing or empty, and removes a new one again if `write` fails.
Result<> writeToProject(const QString& path, const std::function<Result<>(Database&)>& write);

/// Replaces `target`, if that is a project, or makes it.
Result<> copyProject(const QString& source, const QString& target, const Progress& progress = {});

/// By content: true for any SQLite file, so that openProject() can say what is wrong with it.
bool looksLikeProject(const QString& path);

} // namespace busproof
