// Standard output, standard error and the exit status.
#pragma once

#include "base/finding.h"
#include "base/progress.h"

#include <QFile>
#include <QJsonObject>

namespace busproof::cli {

enum class ExitStatus : std::uint8_t { Done = 0, DoneWithErrorFindings = 1, NotDone = 2 };

using Outcome = Result<ExitStatus>;

ExitStatus statusOf(std::span<const Finding> findings);

QFile& standardOutput();
void printJson(const QJsonObject& json);

/// Control characters from files or their names cannot reach the terminal.
void print(const QString& text);

/// One line on standard error.
void printError(const QString& text);

/// Shows the percentage on standard error, if that is a terminal, and wipes it when done.
class ProgressLine {
public:
    ProgressLine() = default;
    Q_DISABLE_COPY_MOVE(ProgressLine)
    ~ProgressLine();

    Progress progress();

private:
    int m_shown = -1;
};

} // namespace busproof::cli
