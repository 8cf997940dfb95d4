// The catalogue's PROFIsafe findings.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto profisafeFindings = std::to_array<FindingKind>({
    {.code = "profisafe.crc1",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The record does not fit its CRC1"),
     .seen = Tr::phrase("The record carries CRC1 {declared}, but its F-parameters give {computed}."),
     .expected = Tr::phrase(
         "IEC 61784-3-3: the device refuses F-parameters whose CRC1 is wrong, with diagnosis 0x47."),
     .cause = Tr::phrase(
         "The record was changed or copied wrongly, or a V2.6 record carries the default CRC1 of its GSDML."),
     .check = Tr::phrase("Have the engineering tool calculate the record again.")},
    {.code = "profisafe.parameters_differ",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("F-parameters differ from the configured ones"),
     .seen = Tr::phrase("{name} is {seen}."),
     .expected = Tr::phrase("It is configured as {expected}."),
     .cause = Tr::phrase(
         "The controller holds another state of the project, or the record is for another module."),
     .check = Tr::phrase("Compare the F-parameters in the controller's project with the address plan.")},
    {.code = "profisafe.combination",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("F-parameters that do not go together"),
     .seen = Tr::phrase("{module}: V2 mode is chosen with a CRC of 2 octets."),
     .expected = Tr::phrase("IEC 61784-3-3: only V1 mode has a CRC of 2 octets."),
     .cause = Tr::phrase("The mode was changed and the CRC length was not."),
     .check = Tr::phrase("Set F_CRC_Length to fit F_Par_Version.")},
    {.code = "profisafe.not_checked",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("CRC1 is 0"),
     .seen = Tr::phrase("{module}: these F-parameters give a CRC1 of 0."),
     .expected = Tr::phrase("Whether a CRC1 of 0 is sent as 0 or as 1 could not be verified."),
     .cause = Tr::phrase("One record in 65536 has this CRC1."),
     .check = Tr::phrase("Change F_WD_Time by 1 ms to avoid the question.")},
});

consteval const FindingKind* profisafeFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(profisafeFindings, name, reason);
}

} // namespace busproof
