#include "profisafe/f_parameters.h"

#include <algorithm>
#include <array>

namespace busproof::profisafe {
namespace {

constexpr auto checkWords = std::to_array<std::string_view>({"NoCheck", "Check"});
constexpr auto silWords = std::to_array<std::string_view>({"SIL1", "SIL2", "SIL3", "NoSIL"});
constexpr auto lengthWords = std::to_array<std::string_view>({"3-Byte-CRC", "2-Byte-CRC", "4-Byte-CRC"});
constexpr auto seedWords = std::to_array<std::string_view>({"CRC-Seed16", "CRC-Seed24/32"});
constexpr auto passivationWords = std::to_array<std::string_view>({"Device/Module", "Channel"});

constexpr auto layouts = [] {
    using enum FParameter;
    return std::to_array<FParameterLayout>({
        {CheckSeqNr,
         "F_Check_SeqNr",
         1,
         0,
         0,
         {0, 1},
         checkWords,
         Tr::phrase("In V1 mode: whether CRC2 covers the consecutive number")},
        {CheckIPar,
         "F_Check_iPar",
         1,
         0,
         1,
         {0, 1},
         checkWords,
         Tr::phrase("A check of the maker's own; unrelated to the iPar-server")},
        {Sil,
         "F_SIL",
         2,
         0,
         2,
         {0, 3},
         silWords,
         Tr::phrase("The safety integrity level that the host expects")},
        {CrcLength,
         "F_CRC_Length",
         2,
         0,
         4,
         {0, 2},
         lengthWords,
         Tr::phrase("The length of CRC2 in each safety PDU")},
        {CrcSeed,
         "F_CRC_Seed",
         1,
         0,
         6,
         {0, 1},
         seedWords,
         Tr::phrase("CRC-Seed24/32 chooses the protocol of V2.6")},
        {Passivation,
         "F_Passivation",
         1,
         1,
         0,
         {0, 1},
         passivationWords,
         Tr::phrase("Whether a fault passivates the module or one channel")},
        {BlockId,
         "F_Block_ID",
         3,
         1,
         3,
         {0, 3},
         {},
         Tr::phrase("1 adds F_iPar_CRC to the record, 2 F_WD_Time_2, 3 both")},
        {ParVersion,
         "F_Par_Version",
         2,
         1,
         6,
         {0, 1},
         {},
         Tr::phrase("0 is V1 mode; 1 is V2 mode, both V2.4 and V2.6")},
        {SourceAdd, "F_Source_Add", 16, 0, 0, {1, 65534}, {}, Tr::phrase("The F-address of the host")},
        {DestAdd,
         "F_Dest_Add",
         16,
         0,
         0,
         {1, 65534},
         {},
         Tr::phrase("The F-address that is set on the device")},
        {WdTime,
         "F_WD_Time",
         16,
         0,
         0,
         {1, 65535},
         {},
         Tr::phrase("Milliseconds within which the next safety PDU must come")},
        {WdTime2,
         "F_WD_Time_2",
         16,
         0,
         0,
         {1, 65535},
         {},
         Tr::phrase("Milliseconds of the second watchdog, which the host can switch to")},
        {IParCrc,
         "F_iPar_CRC",
         32,
         0,
         0,
         {0, 0xFFFF'FFFF},
         {},
         Tr::phrase("From the maker's tool, over the iParameters; 0 is test mode")},
        {ParCrc, "F_Par_CRC", 16, 0, 0, {0, 65535}, {}, Tr::phrase("CRC1, calculated from all of the above")},
    });
}();
static_assert(layouts.size() == fParameterCount &&
              std::ranges::is_sorted(layouts, {}, &FParameterLayout::id));

} // namespace

std::span<const FParameterLayout> fParameterLayouts()
{
    return layouts;
}

const FParameterLayout& layoutOf(FParameter parameter)
{
    return layouts[static_cast<std::size_t>(parameter)];
}

QString looseSpelling(QString text)
{
    return text.removeIf([](QChar letter) { return letter.isSpace() || letter == u'_' || letter == u'-'; })
        .toLower();
}

const FParameterLayout* findFParameter(const QString& name)
{
    const auto found = std::ranges::find(layouts, looseSpelling(name), [](const FParameterLayout& layout) {
        return looseSpelling(qString(layout.name));
    });
    return found == layouts.end() ? nullptr : &*found;
}

QString valueText(FParameter parameter, std::uint32_t value)
{
    const FParameterLayout& layout = layoutOf(parameter);
    if (parameter == FParameter::IParCrc || parameter == FParameter::ParCrc) {
        return hexText(value, layout.width / 4);
    }
    return value < layout.words.size() ? qString(layout.words[value]) : QString::number(value);
}

} // namespace busproof::profisafe
