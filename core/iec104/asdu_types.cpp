#include "iec104/asdu_types.h"

#include <algorithm>
#include <vector>

namespace busproof::iec104 {
namespace {

constexpr std::uint64_t of(std::initializer_list<int> causes)
{
    std::uint64_t set = 0;
    for (const int number : causes) {
        set |= std::uint64_t{1} << number;
    }
    return set;
}

constexpr std::uint64_t run(int first, int last)
{
    return (std::uint64_t{2} << last) - (std::uint64_t{1} << first);
}

AsduType row(std::uint8_t id, std::string_view name, Phrase meaning, std::initializer_list<Element> elements,
             std::uint64_t causes)
{
    AsduType type{id, name, meaning, {}, 0, causes};
    for (const Element element : elements) {
        type.elementStore.at(type.elementCount++) = element;
        type.size += layoutOf(element).size;
    }
    return type;
}

// Where implementations disagree on a cause, it is allowed.
std::vector<AsduType> makeTypes()
{
    using enum Element;
    constexpr std::uint64_t serialOnly = 0;
    constexpr std::uint64_t groups = run(20, 36);
    constexpr std::uint64_t counters = run(37, 41);
    constexpr std::uint64_t refusals = run(44, 47);
    constexpr std::uint64_t command = run(6, 10) | refusals;
    std::vector<AsduType> types{
        row(1, "M_SP_NA_1", Tr::phrase("single point"), {SIQ}, of({2, 3, 5, 11, 12}) | groups),
        row(2, "M_SP_TA_1", Tr::phrase("single point"), {SIQ, CP24}, serialOnly),
        row(3, "M_DP_NA_1", Tr::phrase("double point"), {DIQ}, of({2, 3, 5, 11, 12}) | groups),
        row(4, "M_DP_TA_1", Tr::phrase("double point"), {DIQ, CP24}, serialOnly),
        row(5, "M_ST_NA_1", Tr::phrase("step position"), {VTI, QDS}, of({2, 3, 5, 11, 12}) | groups),
        row(6, "M_ST_TA_1", Tr::phrase("step position"), {VTI, QDS, CP24}, serialOnly),
        row(7, "M_BO_NA_1", Tr::phrase("bit string"), {BSI, QDS}, of({2, 3, 5}) | groups),
        row(8, "M_BO_TA_1", Tr::phrase("bit string"), {BSI, QDS, CP24}, serialOnly),
        row(9, "M_ME_NA_1", Tr::phrase("normalized value"), {NVA, QDS}, of({1, 2, 3, 5}) | groups),
        row(10, "M_ME_TA_1", Tr::phrase("normalized value"), {NVA, QDS, CP24}, serialOnly),
        row(11, "M_ME_NB_1", Tr::phrase("scaled value"), {SVA, QDS}, of({1, 2, 3, 5}) | groups),
        row(12, "M_ME_TB_1", Tr::phrase("scaled value"), {SVA, QDS, CP24}, serialOnly),
        row(13, "M_ME_NC_1", Tr::phrase("float value"), {F32, QDS}, of({1, 2, 3, 5}) | groups),
        row(14, "M_ME_TC_1", Tr::phrase("float value"), {F32, QDS, CP24}, serialOnly),
        row(15, "M_IT_NA_1", Tr::phrase("counter"), {BCR}, of({3}) | counters),
        row(16, "M_IT_TA_1", Tr::phrase("counter"), {BCR, CP24}, serialOnly),
        row(17, "M_EP_TA_1", Tr::phrase("protection event"), {SEP, CP16, CP24}, serialOnly),
        row(18, "M_EP_TB_1", Tr::phrase("protection starts"), {SPE, QDP, CP16, CP24}, serialOnly),
        row(19, "M_EP_TC_1", Tr::phrase("protection outputs"), {OCI, QDP, CP16, CP24}, serialOnly),
        row(20, "M_PS_NA_1", Tr::phrase("packed single points"), {SCD, QDS}, of({2, 3, 5, 11, 12}) | groups),
        row(21, "M_ME_ND_1", Tr::phrase("normalized value without quality"), {NVA},
            of({1, 2, 3, 5}) | groups),
        row(30, "M_SP_TB_1", Tr::phrase("single point"), {SIQ, CP56}, of({3, 5, 11, 12})),
        row(31, "M_DP_TB_1", Tr::phrase("double point"), {DIQ, CP56}, of({3, 5, 11, 12})),
        row(32, "M_ST_TB_1", Tr::phrase("step position"), {VTI, QDS, CP56}, of({3, 5, 11, 12})),
        row(33, "M_BO_TB_1", Tr::phrase("bit string"), {BSI, QDS, CP56}, of({3, 5})),
        row(34, "M_ME_TD_1", Tr::phrase("normalized value"), {NVA, QDS, CP56}, of({3, 5})),
        row(35, "M_ME_TE_1", Tr::phrase("scaled value"), {SVA, QDS, CP56}, of({3, 5})),
        row(36, "M_ME_TF_1", Tr::phrase("float value"), {F32, QDS, CP56}, of({3, 5})),
        row(37, "M_IT_TB_1", Tr::phrase("counter"), {BCR, CP56}, of({3}) | counters),
        row(38, "M_EP_TD_1", Tr::phrase("protection event"), {SEP, CP16, CP56}, of({3})),
        row(39, "M_EP_TE_1", Tr::phrase("protection starts"), {SPE, QDP, CP16, CP56}, of({3})),
        row(40, "M_EP_TF_1", Tr::phrase("protection outputs"), {OCI, QDP, CP16, CP56}, of({3})),
        row(45, "C_SC_NA_1", Tr::phrase("single command"), {SCO}, command),
        row(46, "C_DC_NA_1", Tr::phrase("double command"), {DCO}, command),
        row(47, "C_RC_NA_1", Tr::phrase("step command"), {RCO}, command),
        row(48, "C_SE_NA_1", Tr::phrase("normalized set point"), {NVA, QOS}, command),
        row(49, "C_SE_NB_1", Tr::phrase("scaled set point"), {SVA, QOS}, command),
        row(50, "C_SE_NC_1", Tr::phrase("float set point"), {F32, QOS}, command),
        row(51, "C_BO_NA_1", Tr::phrase("bit string command"), {BSI}, command),
        row(58, "C_SC_TA_1", Tr::phrase("single command"), {SCO, CP56}, command),
        row(59, "C_DC_TA_1", Tr::phrase("double command"), {DCO, CP56}, command),
        row(60, "C_RC_TA_1", Tr::phrase("step command"), {RCO, CP56}, command),
        row(61, "C_SE_TA_1", Tr::phrase("normalized set point"), {NVA, QOS, CP56}, command),
        row(62, "C_SE_TB_1", Tr::phrase("scaled set point"), {SVA, QOS, CP56}, command),
        row(63, "C_SE_TC_1", Tr::phrase("float set point"), {F32, QOS, CP56}, command),
        row(64, "C_BO_TA_1", Tr::phrase("bit string command"), {BSI, CP56}, command),
        row(70, "M_EI_NA_1", Tr::phrase("end of initialization"), {COI}, of({4})),
        row(100, "C_IC_NA_1", Tr::phrase("interrogation"), {QOI}, command),
        row(101, "C_CI_NA_1", Tr::phrase("counter interrogation"), {QCC}, of({6, 7, 10}) | refusals),
        row(102, "C_RD_NA_1", Tr::phrase("read command"), {}, of({5}) | refusals),
        row(103, "C_CS_NA_1", Tr::phrase("clock synchronisation"), {CP56}, of({3, 6, 7}) | refusals),
        row(104, "C_TS_NA_1", Tr::phrase("test command"), {FBP}, serialOnly),
        row(105, "C_RP_NA_1", Tr::phrase("reset process"), {QRP}, of({6, 7}) | refusals),
        row(106, "C_CD_NA_1", Tr::phrase("delay acquisition"), {CP16}, serialOnly),
        row(107, "C_TS_TA_1", Tr::phrase("test command"), {TSC, CP56}, of({6, 7}) | refusals),
        row(110, "P_ME_NA_1", Tr::phrase("normalized parameter"), {NVA, QPM}, of({6, 7}) | groups | refusals),
        row(111, "P_ME_NB_1", Tr::phrase("scaled parameter"), {SVA, QPM}, of({6, 7}) | groups | refusals),
        row(112, "P_ME_NC_1", Tr::phrase("float parameter"), {F32, QPM}, of({6, 7}) | groups | refusals),
        row(113, "P_AC_NA_1", Tr::phrase("parameter activation"), {QPA}, of({6, 7, 8, 9}) | refusals),
        row(120, "F_FR_NA_1", Tr::phrase("file ready"), {NOF, LOF, FRQ}, of({13}) | refusals),
        row(121, "F_SR_NA_1", Tr::phrase("section ready"), {NOF, NOS, LOF, SRQ}, of({13}) | refusals),
        row(122, "F_SC_NA_1", Tr::phrase("file call"), {NOF, NOS, SCQ}, of({5, 13}) | refusals),
        row(123, "F_LS_NA_1", Tr::phrase("last section or segment"), {NOF, NOS, LSQ, CHS},
            of({13}) | refusals),
        row(124, "F_AF_NA_1", Tr::phrase("file acknowledgement"), {NOF, NOS, AFQ}, of({13}) | refusals),
        row(125, "F_SG_NA_1", Tr::phrase("file segment"), {NOF, NOS, LOS}, of({13}) | refusals),
        row(126, "F_DR_TA_1", Tr::phrase("directory entry"), {NOF, LOF, SOF, CP56}, of({3, 5})),
        row(127, "F_SC_NB_1", Tr::phrase("log query"), {NOF, CP56, CP56}, of({5, 13}) | refusals),
    };
    for (AsduType& type : types) {
        type.family = std::ranges::find(types, type.meaning, &AsduType::meaning)->id;
    }
    return types;
}

} // namespace

std::span<const AsduType> asduTypes()
{
    static const std::vector<AsduType> types = makeTypes();
    return types;
}

const AsduType* findType(std::uint8_t id)
{
    static const auto byId = [] {
        std::array<const AsduType*, 256> index{};
        for (const AsduType& type : asduTypes()) {
            index[type.id] = &type;
        }
        return index;
    }();
    return byId[id];
}

std::string_view typeName(std::uint8_t id)
{
    static constexpr auto securityTypes =
        std::to_array<std::pair<int, std::string_view>>({{41, "S_IT_TC_1"},
                                                         {81, "S_CH_NA_1"},
                                                         {82, "S_RP_NA_1"},
                                                         {83, "S_AR_NA_1"},
                                                         {84, "S_KR_NA_1"},
                                                         {85, "S_KS_NA_1"},
                                                         {86, "S_KC_NA_1"},
                                                         {87, "S_ER_NA_1"},
                                                         {90, "S_US_NA_1"},
                                                         {91, "S_UQ_NA_1"},
                                                         {92, "S_UR_NA_1"},
                                                         {93, "S_UK_NA_1"},
                                                         {94, "S_UA_NA_1"},
                                                         {95, "S_UC_NA_1"}});
    if (const AsduType* type = findType(id)) {
        return type->name;
    }
    for (const auto& [securityId, name] : securityTypes) {
        if (securityId == id) {
            return name;
        }
    }
    return {};
}

} // namespace busproof::iec104
