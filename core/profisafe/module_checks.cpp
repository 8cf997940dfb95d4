#include "profisafe/module_checks.h"

#include "base/catalogue/gsd_findings.h"
#include "profisafe/description_crcs.h"

#include <algorithm>

namespace busproof::profisafe {
namespace {

using enum FParameter;

std::optional<Phrase> doubtAbout(const ParameterDescription& description, Bus bus)
{
    const bool isOfVersion26 = description.id == CrcSeed || description.id == Passivation;
    if (description.id == WdTime2) {
        return Tr::phrase("no known file has F_WD_Time_2");
    }
    if (description.id == BlockId && !description.isInFile) {
        return Tr::phrase("the file leaves out F_Block_ID");
    }
    if (description.choices.empty() && description.allowed.size() > 1) {
        return Tr::phrase("its allowed values come in several parts");
    }
    if (bus == Bus::Profinet) {
        const bool hasRareChoice =
            (isOfVersion26 || description.id == CrcLength) && description.choices.size() > 1;
        return hasRareChoice
                   ? std::optional(Tr::phrase("it offers a choice of CRC length, CRC seed or passivation"))
                   : std::nullopt;
    }
    if (isOfVersion26 || description.octets == 4) {
        return Tr::phrase("no known GSD file has 32-bit or V2.6 parameters");
    }
    const auto isOdd = [&](const Choice& choice) {
        return std::ranges::none_of(description.allowed,
                                    [&](ValueRange range) { return range.contains(choice.value); }) ||
               std::ranges::any_of(choice.text, [](QChar letter) { return letter.unicode() > 0x7F; });
    };
    if (std::ranges::any_of(description.choices, isOdd) ||
        !std::ranges::is_sorted(description.choices, {}, &Choice::value)) {
        return Tr::phrase("its texts are out of order, outside their range or not plain ASCII");
    }
    return std::nullopt;
}

class ModuleChecker {
public:
    ModuleChecker(const SafetyModule& module, QString fileName)
        : m_module(module), m_fileName(std::move(fileName)), m_record(module.defaultRecord())
    {}

    ModuleChecks run()
    {
        const ParameterDescription* parCrc = m_module.find(ParCrc);
        m_checks.crc0 = judge({m_module.declaredCrc0, crc0(m_module)}, gsdFinding("crc0"), Tr::phrase("CRC0"),
                              crc0Doubt());
        m_checks.crc1 = judge(
            {parCrc != nullptr ? std::optional(parCrc->defaultValue) : std::nullopt, defaultCrc1(m_module)},
            gsdFinding("crc1"), Tr::phrase("the default CRC1"), crc1Doubt());
        m_checks.ioCrc = judge({m_module.declaredIoCrc, ioCrc(m_module), m_module.ioVersion == 1 ? 4 : 8},
                               gsdFinding("io_crc"), Tr::phrase("the I/O structure CRC"), ioDoubt());
        checkParameters();
        if (m_record.value(CrcSeed) == 1 && m_record.value(CrcLength) != crc_length::fourOctets) {
            report(gsdFinding("trailer"),
                   {{"problem", Tr::phrase("F_CRC_Seed is set, but the CRC does not have 4 octets")}});
        }
        if (!m_module.ioDoubt) {
            checkData(m_module.inputs, Tr::phrase("input"));
            checkData(m_module.outputs, Tr::phrase("output"));
            checkTrailers();
        }
        return std::move(m_checks);
    }

private:
    void report(const FindingKind* kind, std::vector<FindingValue> values)
    {
        values.insert(values.end(), {{"file", m_fileName}, {"line", m_module.line}, {"module", m_module.id}});
        m_checks.findings.push_back(paperFinding(kind, std::move(values)));
    }

    void leaveUnchecked(Phrase what, Phrase why)
    {
        report(gsdFinding("not_checked"), {{"what", what}, {"why", why}});
    }

    CrcCheck judge(CrcCheck check, const FindingKind* kind, Phrase what, std::optional<Phrase> doubt)
    {
        if (check.declared == check.computed) {
            check.verdict = Verdict::Passed;
        } else if (doubt) {
            leaveUnchecked(what, *doubt);
        } else {
            check.verdict = Verdict::Failed;
            report(kind, {{"declared", check.declaredText()}, {"computed", check.computedText()}});
        }
        return check;
    }

    std::optional<Phrase> crc0Doubt() const
    {
        for (const ParameterDescription& description : m_module.parameters) {
            if (const auto doubt = doubtAbout(description, m_module.bus); doubt && description.visible) {
                return doubt;
            }
        }
        return m_module.parameterDoubt;
    }

    std::optional<Phrase> crc1Doubt() const
    {
        if (defaultCrc1(m_module) == 0) {
            return Tr::phrase("it comes out as 0, which files may or may not write as 1");
        }
        if (m_module.bus == Bus::Profibus && m_record != m_record.asFilesDeclareIt()) {
            return Tr::phrase("no known GSD file has 32-bit or V2.6 parameters");
        }
        return m_module.parameterDoubt;
    }

    std::optional<Phrase> ioDoubt() const
    {
        if (!m_module.declaredIoCrc) {
            return Tr::phrase("the file does not declare it");
        }
        if (m_module.ioVersion != 1 && m_module.ioVersion != 2) {
            return Tr::phrase("its structure version is neither 1 nor 2");
        }
        const auto isUnknown = [](const DataItem& item) {
            return kindOf(item) == ItemKind::Other ||
                   (item.useAsBits && kindOf(item) != ItemKind::Bits && !item.isTrailer());
        };
        if (m_record.value(CrcSeed) == 1 && (std::ranges::any_of(m_module.inputs, isUnknown) ||
                                             std::ranges::any_of(m_module.outputs, isUnknown))) {
            return Tr::phrase("it holds a data type that V2.4 does not know");
        }
        return m_module.ioDoubt;
    }

    void checkParameters()
    {
        const auto contradict = [this](const QString& name, Phrase problem) {
            report(gsdFinding("parameters"), {{"name", name}, {"problem", problem}});
        };
        for (const ParameterDescription& description : m_module.parameters) {
            if (description.visible && !description.allows(description.defaultValue)) {
                contradict(description.name, Tr::phrase("its default is not an allowed value"));
            }
        }
        for (const FParameter optional : {WdTime2, IParCrc}) {
            if (m_record.holds(optional) != (m_module.find(optional) != nullptr)) {
                contradict(qString(layoutOf(optional).name),
                           m_record.holds(optional)
                               ? Tr::phrase("F_Block_ID announces it, but it is not described")
                               : Tr::phrase("it is described, but F_Block_ID leaves it out"));
            }
        }
        if (m_module.statedRecordSize.value_or(m_record.encode().size()) != m_record.encode().size()) {
            contradict("F_Ext_Module_Prm_Data_Len", Tr::phrase("it does not fit F_Block_ID"));
        }
    }

    void checkData(std::vector<DataItem> items, Phrase direction)
    {
        std::erase_if(items, std::mem_fn(&DataItem::isTrailer));
        std::size_t octets = 0;
        for (const DataItem& item : items) {
            octets += item.octets;
            const ItemKind kind = kindOf(item);
            if (kind == ItemKind::Other && m_record.value(CrcSeed) == 1) {
                leaveUnchecked(Tr::phrase("a data type"),
                               Tr::phrase("it is not known which types V2.6 has added"));
            } else if (kind == ItemKind::Other ||
                       (m_module.ioVersion == 1 &&
                        (kind == ItemKind::Integer32 || kind == ItemKind::OctetWithStatus))) {
                report(gsdFinding("data_type"), {{"direction", direction}, {"type", item.type}});
            }
        }
        // V1 mode has other lengths, which another document defines.
        const bool isShort = m_record.value(CrcLength) == crc_length::threeOctets;
        const std::size_t limit = isShort ? 12 : 123;
        if (octets > limit && m_record.value(ParVersion) != 0) {
            report(gsdFinding("data_length"), {{"direction", direction},
                                               {"octets", octets},
                                               {"crc_octets", isShort ? 3 : 4},
                                               {"limit", limit}});
        }
        checkOrder(std::move(items), direction);
    }

    void checkOrder(std::vector<DataItem> items, Phrase direction)
    {
        // The rule does not say where the other types go.
        std::erase_if(items, [](const DataItem& item) {
            const ItemKind kind = kindOf(item);
            return item.subordinate || kind == ItemKind::Other || kind == ItemKind::Integer32 ||
                   kind == ItemKind::OctetWithStatus;
        });
        if (const auto late = std::ranges::is_sorted_until(items, {}, kindOf); late != items.end()) {
            report(gsdFinding("data_order"),
                   {{"direction", direction}, {"type", late->type}, {"other", std::prev(late)->type}});
        }
    }

    void checkTrailers()
    {
        const std::size_t wanted = m_record.value(CrcLength) == crc_length::fourOctets ? 5 : 4;
        const auto endsWithOne = [](const std::vector<DataItem>& items) {
            return std::ranges::count_if(items, &DataItem::isTrailer) == 1 && items.back().isTrailer();
        };
        if (!endsWithOne(m_module.inputs) || !endsWithOne(m_module.outputs)) {
            report(gsdFinding("trailer"),
                   {{"problem", Tr::phrase("the trailer is missing, repeated or not the last data item")}});
        } else if (m_module.inputs.back().octets != wanted || m_module.outputs.back().octets != wanted) {
            report(
                gsdFinding("trailer"),
                {{"problem", Tr::phrase("the trailer's length does not fit F_CRC_Length and F_CRC_Seed")}});
        }
    }

    const SafetyModule& m_module;
    QString m_fileName;
    FRecord m_record;
    ModuleChecks m_checks;
};

} // namespace

Verdict ModuleChecks::verdict() const
{
    if (hasError(findings)) {
        return Verdict::Failed;
    }
    return std::ranges::count(findings, "gsd.not_checked", &Finding::code) > 0 ? Verdict::NotChecked
                                                                               : Verdict::Passed;
}

ModuleChecks checkModule(const SafetyModule& module, const QString& fileName)
{
    return ModuleChecker(module, fileName).run();
}

} // namespace busproof::profisafe
