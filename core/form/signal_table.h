// The signal list as a spreadsheet, out and in.
#pragma once

#include "form/signal_list.h"
#include "tables/table_files.h"

namespace busproof::form {

/// Its headings are the same in every language, so that any Busproof can import it.
Table signalsTable(const QList<Signal>& list);

struct ImportOptions {
    std::uint16_t commonAddress = 1;           ///< For a list that names none.
    std::map<qsizetype, SignalColumn> columns; ///< From 0. Replaces what the headings say.
};

/// Each row of the sheets is a heading or a signal, or has a note or a problem.
struct SignalImport {
    SignalImport(const QString& name, const std::vector<Sheet>& sheets, const ImportOptions& options);

    QList<Signal> list;
    QStringList headings;              ///< Of the first table.
    std::vector<SignalColumn> columns; ///< What each of those was taken for.
    QStringList notes;
    QStringList problems; ///< With any, the list must not be used.
};

} // namespace busproof::form
