// Standard output, standard error and the exit status.
#pragma once

#include "base/progress.h"

#include <QFile>

namespace busproof::cli {

enum class ExitStatus : std::uint8_t { Done = 0, DoneWithErrorFindings = 1, NotDone = 2 };

using Outcome = Result<ExitStatus>;

QFile& standardOutput();

/// Control characters from files or their names cannot reach the terminal.
void print(const QString& text);

/// One line on standard error.
void printNote(const QString& text);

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
