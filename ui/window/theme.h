// Light and dark, for systems that do not choose for us.
#pragma once

#include <cstdint>

namespace busproof::ui {

enum class Theme : std::uint8_t { System, Light, Dark };

Theme savedTheme();

/// Also remembers it.
void applyTheme(Theme theme);

} // namespace busproof::ui
