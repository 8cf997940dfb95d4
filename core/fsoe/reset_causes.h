// What the error code of a Reset means, and what a slave's LED should then show.
#pragma once

#include "fsoe/pdu.h"

namespace busproof::fsoe {

struct ResetCause {
    std::string_view name;
    Phrase why;
    Phrase led; ///< Which code gives which number of flashes is not verified.
};

ResetCause resetCause(std::uint8_t code);
/// Without an error, by the slave's last command.
Phrase ledPattern(Command command);

} // namespace busproof::fsoe
