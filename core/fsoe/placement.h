// Where a connection's two PDUs lie, as the user may say instead of leaving it to discovery.
#pragma once

#include "base/result.h"
#include "fsoe/pdu.h"
#include "fsoe/slave_settings.h"

namespace busproof::fsoe {

struct Placement {
    PerSide<std::uint32_t>
        addresses; ///< Logical ones: the master's among the outputs, the slave's among the inputs.
    PerSide<std::size_t> sizes;

    /// "master=0x10003,out=6,slave=0x10028,in=6", or several with semicolons between.
    static Result<std::vector<Placement>> parseAll(const QString& text);
    static QString textOf(std::span<const Placement> all);
};

struct WireOptions {
    std::vector<Placement> placements;
    std::vector<SlaveSettings> slaves;
};

} // namespace busproof::fsoe
