// The commands that make, show and report an analysis.
#pragma once

#include "app/cli/console.h"

#include <QStringList>

namespace busproof::cli {

struct AnalyzeArguments {
    QStringList captures;
    QString project;
    QString report;
    QString linkParameters;
    bool json = false;
};

struct ProjectArguments {
    QString project;
    std::int64_t analysis = 0;
    QString output;
    bool json = false;
};

Outcome analyze(const AnalyzeArguments& arguments);

/// Writes the demo capture to `capture`, or to a scratch file, and analyses it.
Outcome demo(AnalyzeArguments arguments, const QString& capture);

Outcome show(const ProjectArguments& arguments);
Outcome report(const ProjectArguments& arguments);

} // namespace busproof::cli
