#include "iec104/causes.h"

#include <array>

namespace busproof::iec104 {

Phrase causeName(std::uint8_t number)
{
    struct Run {
        std::uint8_t last = 0;
        Phrase name;
    };
    static constexpr auto runs = std::to_array<Run>({
        {0, Tr::phrase("unused")},
        {1, Tr::phrase("cyclic")},
        {2, Tr::phrase("background scan")},
        {3, Tr::phrase("spontaneous")},
        {4, Tr::phrase("initialized")},
        {5, Tr::phrase("request")},
        {6, Tr::phrase("activation")},
        {7, Tr::phrase("confirmation")},
        {8, Tr::phrase("deactivation")},
        {9, Tr::phrase("deactivation confirmed")},
        {10, Tr::phrase("termination")},
        {11, Tr::phrase("caused by a remote command")},
        {12, Tr::phrase("caused by a local command")},
        {13, Tr::phrase("file transfer")},
        {16, Tr::phrase("security extension")},
        {19, Tr::phrase("reserved")},
        {20, Tr::phrase("station interrogation")},
        {36, Tr::phrase("group interrogation")},
        {37, Tr::phrase("counter interrogation")},
        {41, Tr::phrase("counter group interrogation")},
        {43, Tr::phrase("reserved")},
        {44, Tr::phrase("unknown type")},
        {45, Tr::phrase("unknown cause")},
        {46, Tr::phrase("unknown common address")},
        {47, Tr::phrase("unknown object address")},
    });
    for (const Run& run : runs) {
        if (number <= run.last) {
            return run.name;
        }
    }
    return Tr::phrase("private");
}

} // namespace busproof::iec104
