#include "base/link_state.h"

#include "base/keyed_names.h"

namespace busproof {
namespace {

constexpr KeyedNames<LinkState, 6> linkStates{{{
    {"connected", Tr::phrase("connected")},
    {"stopped", Tr::phrase("stopped")},
    {"running", Tr::phrase("running")},
    {"not_responding", Tr::phrase("not responding")},
    {"closed", Tr::phrase("closed")},
    {"reset", Tr::phrase("reset")},
}}};

} // namespace

std::string_view linkStateKey(LinkState state)
{
    return linkStates.key(state);
}

LinkState linkStateFromKey(std::string_view key)
{
    return linkStates.fromKey(key);
}

Phrase linkStateName(LinkState state)
{
    return linkStates.name(state);
}

} // namespace busproof
