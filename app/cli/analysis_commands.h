// The commands that analyse captures and read a project, and what other commands share with them.
#pragma once

#include "analysis/analysis.h"
#include "app/cli/command.h"

namespace busproof::cli {

struct ResultArguments {
    QString project;
    QString report;
    bool json = false;
};

struct PaperArguments {
    QString linkParameters;
    QStringList forms;
    QStringList maps;
    QStringList profisafe;
    QStringList fsoe;
};

Result<AnalysisOptions> optionsOf(const PaperArguments& arguments);

void addResultOptions(Command& command, ResultArguments& arguments);
/// Fails now if the project or the report cannot be written, before a long job is spent on it.
Result<> checkResultPaths(const ResultArguments& arguments, const QStringList& inputs);
Result<std::vector<form::SharedAgreement>> loadAgreements(const QStringList& paths);
Result<Summary> runAnalysis(const AnalysisJob& job, const ResultArguments& arguments);
ExitStatus printSummary(const Summary& summary, bool json, const QJsonObject& furtherKeys = {});

void addAnalysisCommands(Command& program);

} // namespace busproof::cli
