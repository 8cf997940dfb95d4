// The catalogue's findings about the PROFIsafe address plan.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto planFindings = std::to_array<FindingKind>({
    {.code = "plan.duplicate_address",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("F-addresses used twice"),
     .seen = Tr::phrase(
         "{module} has the same F_Source_Add and F_Dest_Add ({source} and {destination}) as {other}."),
     .expected = Tr::phrase("IEC 61784-3-3: the two addresses together name one safety connection."),
     .cause = Tr::phrase("The module was added or copied and still has its default address."),
     .check = Tr::phrase("Assign a range of addresses, and set each on its device.")},
    {.code = "plan.duplicate_address",
     .reason = "destination",
     .severity = Severity::Warning,
     .title = Tr::phrase("F_Dest_Add used twice"),
     .seen = Tr::phrase(
         "{module} has the same F_Dest_Add ({destination}) as {other}, with another F_Source_Add."),
     .expected =
         Tr::phrase("A device that compares only its own address cannot tell these two connections apart."),
     .cause = Tr::phrase("The ranges of two hosts overlap."),
     .check = Tr::phrase(
         "Give each host its own range, unless both manuals say that the source address is compared too.")},
    {.code = "plan.invalid_value",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("F-parameter out of range"),
     .seen = Tr::phrase("{module}: {name} is {value}."),
     .expected = Tr::phrase("Allowed: {allowed}."),
     .cause = Tr::phrase("The device file's default is only a placeholder."),
     .check = Tr::phrase("Enter an allowed value.")},
    {.code = "plan.test_mode",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("iParameters are not protected"),
     .seen = Tr::phrase("{module}: F_iPar_CRC is 0."),
     .expected = Tr::phrase("IEC 61784-3-3: 0 means test mode, in which the device does not compare its "
                            "iParameters with this CRC."),
     .cause = Tr::phrase("The value from the maker's tool has not been entered yet."),
     .check = Tr::phrase("Enter the F_iPar_CRC that the maker's tool shows.")},
    {.code = "plan.device_file",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The device file is faulty"),
     .seen = Tr::phrase("{module} comes from {file}, which fails its checks ({code})."),
     .expected = Tr::phrase("F-parameters are set from a file that is as its maker released it."),
     .cause = Tr::phrase("The file was edited or damaged."),
     .check = Tr::phrase("Get the file from its maker again, and add the module from that.")},
    {.code = "plan.changed",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The plan has changed since it was signed"),
     .seen = Tr::phrase("The signature is now {signature}."),
     .expected = Tr::phrase("{user} signed it as {signed} on {time} UTC."),
     .cause = Tr::phrase("F-parameters or modules were changed afterwards."),
     .check = Tr::phrase("Read the audit trail, then sign the plan again.")},
});

consteval const FindingKind* planFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(planFindings, name, reason);
}

} // namespace busproof
