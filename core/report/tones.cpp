#include "report/tones.h"

namespace busproof {

Tone toneOf(Severity severity)
{
    return std::array{Tone::Note, Tone::Warning, Tone::Bad}.at(static_cast<std::size_t>(severity));
}

Tone toneOf(Health health)
{
    return std::array{Tone::Good, Tone::Unknown, Tone::Warning, Tone::Bad}.at(
        static_cast<std::size_t>(health));
}

Tone toneOf(Verdict verdict)
{
    return std::array{Tone::Unknown, Tone::Good, Tone::Bad}.at(static_cast<std::size_t>(verdict));
}

Tone toneOf(LinkState state)
{
    switch (state) {
    case LinkState::Running:
        return Tone::Good;
    case LinkState::Connected:
    case LinkState::Stopped:
        return Tone::Note;
    case LinkState::NotResponding:
    case LinkState::Reset:
        return Tone::Bad;
    case LinkState::Closed:
        break;
    }
    return Tone::Unknown;
}

std::uint32_t toneColour(Tone tone)
{
    return std::array<std::uint32_t, 6>{0x6B7280, 0x23803F, 0x6B7280, 0x2B6CB0, 0xB26200, 0xC62F2F}.at(
        static_cast<std::size_t>(tone));
}

QString toneSymbol(Tone tone)
{
    return QString::fromUtf8(std::array{"", "✓", "?", "i", "!", "✕"}.at(static_cast<std::size_t>(tone)));
}

std::uint32_t seriesColour(std::size_t index)
{
    return std::array<std::uint32_t, 3>{0x2F7FD1, 0xE07B1A, 0x9AA0A8}.at(index % 3);
}

} // namespace busproof
