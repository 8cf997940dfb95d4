// The catalogue's findings about GSD and GSDML files.
#pragma once

#include "base/catalogue/lookup.h"

namespace busproof {

inline constexpr auto gsdFindings = std::to_array<FindingKind>({
    {.code = "gsd.crc0",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The F-parameter description does not fit its CRC0"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: F_ParamDescCRC is {declared}, but the "
                        "description gives {computed}."),
     .expected = Tr::phrase("IEC 61784-3-3: CRC0 covers the name, type, default and allowed values of each "
                            "visible F-parameter."),
     .cause = Tr::phrase("The file was edited or damaged after its maker released it."),
     .check = Tr::phrase("Get the file from its maker again. Do not commission with this one.")},
    {.code = "gsd.crc1",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The default F-parameters do not fit their CRC1"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: the default of F_Par_CRC is {declared}, but "
                        "the other defaults give {computed}."),
     .expected = Tr::phrase("IEC 61784-3-3: the default of F_Par_CRC is the CRC1 of the default record. A "
                            "V2.6 file calculates it without F_CRC_Seed and F_Passivation."),
     .cause = Tr::phrase("A default was changed without calculating CRC1 again."),
     .check = Tr::phrase("Get the file from its maker again.")},
    {.code = "gsd.io_crc",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("The I/O layout does not fit its CRC"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: F_IO_StructureDescCRC is {declared}, but the "
                        "data items give {computed}."),
     .expected = Tr::phrase(
         "IEC 61784-3-3: this CRC covers the lengths and kinds of the safety data in both directions."),
     .cause = Tr::phrase("A data item was added, removed or changed after the file was released."),
     .check = Tr::phrase("Get the file from its maker again.")},
    {.code = "gsd.data_type",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Data type not allowed for safety data"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: the {direction:phrase} data hold {type}."),
     .expected =
         Tr::phrase("IEC 61784-3-3 allows Unsigned8, 16 and 32 as bits, Integer16, Float32 and "
                    "Float32+Unsigned8; from structure version 2 also Integer32 and Unsigned8+Unsigned8."),
     .cause =
         Tr::phrase("The item belongs in a standard submodule, or F_IO_StructureDescVersion is missing."),
     .check = Tr::phrase("Ask the maker for a corrected file.")},
    {.code = "gsd.data_order",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("Safety data in the wrong order"),
     .seen = Tr::phrase(
         "{file}, line {line}, module {module}: in the {direction:phrase} data, {type} comes after {other}."),
     .expected =
         Tr::phrase("IEC 61784-3-3, 8.5.2, for support by every host: Float32+Unsigned8 first, then bits, "
                    "then Integer16, then Float32."),
     .cause = Tr::phrase("The module was made for one kind of host, or its data items were moved."),
     .check = Tr::phrase("Ask the maker whether your host supports this module.")},
    {.code = "gsd.data_length",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Too much data for the CRC length"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: the {direction:phrase} data are {octets} "
                        "octets long, with a CRC of {crc_octets} octets."),
     .expected = Tr::phrase("IEC 61784-3-3: this CRC2 protects at most {limit} octets of data."),
     .cause = Tr::phrase("F_CRC_Length does not fit the module."),
     .check = Tr::phrase("Ask the maker for a corrected file.")},
    {.code = "gsd.trailer",
     .reason = "",
     .severity = Severity::Error,
     .title = Tr::phrase("Wrong safety trailer"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: {problem:phrase}."),
     .expected = Tr::phrase("Each direction ends with exactly one trailer: 4 octets with a 3-octet CRC, 5 "
                            "with a 4-octet CRC. F_CRC_Seed needs the 4-octet CRC."),
     .cause = Tr::phrase("The I/O data and the F-parameters were taken from different PROFIsafe versions."),
     .check = Tr::phrase("Ask the maker for a corrected file.")},
    {.code = "gsd.parameters",
     .reason = "",
     .severity = Severity::Warning,
     .title = Tr::phrase("The F-parameter description contradicts itself"),
     .seen = Tr::phrase("{file}, line {line}, module {module}: {name}: {problem:phrase}."),
     .expected = Tr::phrase(
         "Each default is an allowed value, and F_Block_ID says which optional parameters the record holds."),
     .cause = Tr::phrase("The file was edited by hand."),
     .check = Tr::phrase("Ask the maker which is meant.")},
    {.code = "gsd.not_checked",
     .reason = "",
     .severity = Severity::Info,
     .title = Tr::phrase("Not checked"),
     .seen = Tr::phrase(
         "{file}, line {line}, module {module}: {what:phrase} was not checked, because {why:phrase}."),
     .expected = Tr::phrase(
         "No verdict is based on a rule that could not be verified against real files or the standard."),
     .cause = Tr::phrase("The file uses a rare or newer construct."),
     .check = Tr::phrase("Check the file with the PROFIsafe tool of its maker or of PI.")},
});

consteval const FindingKind* gsdFinding(std::string_view name, std::string_view reason = "")
{
    return lookUp(gsdFindings, name, reason);
}

} // namespace busproof
