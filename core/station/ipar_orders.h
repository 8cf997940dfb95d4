// What can be done with a project's iParameter archive, from the command line and the window alike.
#pragma once

#include "base/order.h"
#include "store/ipar_archive.h"
#include "tables/table.h"

namespace busproof::station {

std::span<const Verb> iParVerbs();

struct IParOutcome {
    QString text;
    std::optional<Table> table;
    /// A restore that lacks its confirmation has done nothing. `text` is then the question, and this the
    /// answer.
    std::optional<QString> confirmation;
    bool isFault = false; ///< It was done, but what was read back differs.
};

Result<IParOutcome> carryOutIPar(const Order& order, const QString& project, const Progress& progress = {});

/// Sixteen octets to a row: of `first` alone, or the rows in which `second` differs.
Table octetsTable(ByteBuffer first, std::optional<ByteBuffer> second = {});

} // namespace busproof::station
