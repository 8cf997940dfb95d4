#include "fsoe/reset_causes.h"

namespace busproof::fsoe {

ResetCause resetCause(std::uint8_t code)
{
    constexpr Phrase one = Tr::phrase("flickering, then probably 1 flash");
    constexpr Phrase two = Tr::phrase("flickering, then probably 2 flashes");
    constexpr Phrase four = Tr::phrase("flickering, then probably 4 flashes");
    constexpr Phrase other = Tr::phrase("flickering");
    static constexpr auto causes = std::to_array<ResetCause>(
        {{"local reset", Tr::phrase("its application or a restart asked for it"), Tr::phrase("blinking")},
         {"INVALID_CMD",
          Tr::phrase("it got a command that was not due; during a start-up, the two usually disagree on the "
                     "length of the application parameters"),
          four},
         {"UNKNOWN_CMD",
          Tr::phrase("it got an undefined command, so the PDU was damaged or is mapped to the wrong place"),
          four},
         {"INVALID_CONNID", Tr::phrase("it got another connection's id"), other},
         {"INVALID_CRC", Tr::phrase("it got a PDU with a wrong CRC"),
          Tr::phrase("flickering, then probably 6 flashes")},
         {"WD_EXPIRED", Tr::phrase("no new PDU reached it within the watchdog time"),
          Tr::phrase("flickering, then probably 5 flashes")},
         {"INVALID_ADDRESS", Tr::phrase("the address that the master sent is not the one set on the slave"),
          Tr::phrase("flickering, then probably 3 flashes")},
         {"INVALID_DATA", Tr::phrase("the slave's echo differs from what was sent"), other},
         {"INVALID_COMMPARALEN", Tr::phrase("it refuses the length of the communication parameters"), one},
         {"INVALID_COMPARA", Tr::phrase("it refuses the watchdog time"), one},
         {"INVALID_USERPARALEN", Tr::phrase("it expects another length of the application parameters"), two},
         {"INVALID_USERPARA", Tr::phrase("it refuses the value of an application parameter"), two}});
    if (code < causes.size()) {
        return causes.at(code);
    }
    return code >= 0x80 ? ResetCause{"device-specific",
                                     Tr::phrase("it refuses a parameter; the code is in its manual"), two}
                        : ResetCause{"reserved", Tr::phrase("the standard does not define this code"), other};
}

Phrase ledPattern(Command command)
{
    if (isData(command)) {
        return command == Command::ProcessData ? Tr::phrase("steadily on") : Tr::phrase("single flashes");
    }
    return Tr::phrase("blinking");
}

} // namespace busproof::fsoe
