// What a link is doing, in terms that fit every protocol.
#pragma once

#include "base/text.h"

namespace busproof {

enum class LinkState : std::uint8_t {
    Connected, ///< Open, but the capture has not shown whether data may flow.
    Stopped,
    Running,
    NotResponding,
    Closed,
    Reset,
};

std::string_view linkStateKey(LinkState state);
LinkState linkStateFromKey(std::string_view key);
Phrase linkStateName(LinkState state);

} // namespace busproof
