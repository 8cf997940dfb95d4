#include "report/safety_tables.h"

#include "base/finding_text.h"
#include "profisafe/description_crcs.h"
#include "report/tones.h"

#include <algorithm>

namespace busproof {
namespace {

using profisafe::FParameter;

Table tableOfRows(std::vector<Column> columns, std::vector<Row> rows)
{
    return tableOf(std::move(columns), std::move(rows), std::identity());
}

Facts withoutEmpty(Facts facts)
{
    std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
    return facts;
}

void addItems(std::vector<Row>& rows, const QString& direction, const std::vector<profisafe::DataItem>& items)
{
    std::size_t offset = 0;
    for (const profisafe::DataItem& item : items) {
        const QString type = item.subordinate ? Tr::tr("%1, qualifier").arg(item.type) : item.type;
        rows.push_back({{direction}, numberCell(static_cast<std::int64_t>(offset)), {}, {type}, {item.name}});
        for (const auto& [bit, name] : item.bits) {
            rows.push_back({{direction},
                            numberCell(static_cast<std::int64_t>(offset)),
                            numberCell(bit),
                            {Tr::tr("bit")},
                            {name}});
        }
        offset += item.octets;
    }
}

/// GSDML and some engineering tools write CRCs in decimal.
QString crcText(std::uint16_t crc)
{
    return QStringLiteral("%1 (%2)").arg(hexText(crc, 4)).arg(crc);
}

QString phraseText(const QString& source)
{
    return Phrase{source.toUtf8().constData()}.text();
}

} // namespace

Tone worstTone(std::span<const Finding> findings)
{
    return findings.empty() ? Tone::Plain
                            : toneOf(std::ranges::max(findings, {}, &Finding::severity).severity);
}

Tone toneOf(const plan::PlanChecks& checks)
{
    return worstTone(checks.findings) == Tone::Warning ? Tone::Warning : toneOf(checks.verdict());
}

Facts deviceFacts(const gsd::DeviceFile& file)
{
    return withoutEmpty({{Tr::tr("Vendor"), file.vendor},
                         {Tr::tr("Device"), file.model},
                         {Tr::tr("Order number"), file.orderNumber},
                         {Tr::tr("Format"), file.format}});
}

Facts moduleFacts(gsd::ModuleRef ref)
{
    const profisafe::SafetyModule& module = ref.module();
    return withoutEmpty(
        {{Tr::tr("Vendor"), ref.file->vendor},
         {Tr::tr("Order number"), module.orderNumber.isEmpty() ? ref.file->orderNumber : module.orderNumber},
         {Tr::tr("Module ID"), module.id},
         {Tr::tr("iParameter size"),
          module.iParameterSize ? Tr::tr("%1 octets").arg(*module.iParameterSize) : Tr::tr("not declared")}});
}

Facts recordFacts(const profisafe::SafetyModule& module, const profisafe::FRecord& record, std::uint32_t slot)
{
    Facts facts{{Tr::tr("Mode"), record.mode()},
                {Tr::tr("CRC1 (F_Par_CRC)"), crcText(record.crc1())},
                {Tr::tr("Signature without addresses"), hexText(record.signatureWithoutAddresses(), 4)}};
    if (module.bus == profisafe::Bus::Profibus) {
        facts.emplace_back(Tr::tr("PROFIBUS block"),
                           qString(toHex(record.profibusBlock(static_cast<std::uint8_t>(slot)))));
    } else {
        facts.emplace_back(module.recordIndex ? Tr::tr("PROFINET record %1").arg(*module.recordIndex)
                                              : Tr::tr("PROFINET record"),
                           qString(toHex(record.encode())));
    }
    return facts;
}

Facts descriptionFacts(const profisafe::SafetyModule& module)
{
    return {
        {Tr::tr("Octets into CRC1"), qString(toHex(module.defaultRecord().asFilesDeclareIt().crc1Input()))},
        {Tr::tr("Default CRC1"), crcText(defaultCrc1(module))},
        {Tr::tr("CRC0"), crcText(crc0(module))}};
}

QString safetyCountText(const gsd::DeviceFile& file)
{
    return file.safetyModules.empty()
               ? Tr::tr("This file has no safety modules. Other modules: %1.").arg(file.modules.size())
               : Tr::tr("Safety modules: %1.").arg(file.safetyModules.size());
}

Table allModulesTable(const gsd::DeviceFile& file)
{
    return tableOf(
        {{Tr::tr("Module")}, {Tr::tr("Order number")}, {Tr::tr("Module ID")}}, file.modules,
        [](const gsd::ModuleEntry& entry) { return Row{{entry.name}, {entry.orderNumber}, {entry.id}}; });
}

Table crcTable(const profisafe::ModuleChecks& checks)
{
    const auto row = [](const QString& name, const profisafe::CrcCheck& check) {
        return Row{{name},
                   {check.declaredText()},
                   {check.computedText()},
                   {verdictText(check.verdict), std::nullopt, toneOf(check.verdict)}};
    };
    return tableOfRows(
        {{Tr::tr("CRC of the device file")}, {Tr::tr("Declared")}, {Tr::tr("Computed")}, {Tr::tr("Verdict")}},
        {row(Tr::tr("CRC0, of the description"), checks.crc0),
         row(Tr::tr("CRC1, of the defaults"), checks.crc1),
         row(Tr::tr("CRC of the I/O structure"), checks.ioCrc)});
}

Table ioTable(const profisafe::SafetyModule& module)
{
    std::vector<Row> rows;
    addItems(rows, Tr::tr("input"), module.inputs);
    addItems(rows, Tr::tr("output"), module.outputs);
    return tableOfRows({{Tr::tr("Direction")},
                        {Tr::tr("Item's octet"), true},
                        {Tr::tr("Bit"), true},
                        {Tr::tr("Type")},
                        {Tr::tr("Name")}},
                       std::move(rows));
}

Table crc0InputTable(const profisafe::SafetyModule& module)
{
    return tableOf(
        {{Tr::tr("Name, fed as text")}, {Tr::tr("CRC0 so far")}, {Tr::tr("Octets after the name")}},
        crc0Chunks(module), [](const profisafe::Crc0Chunk& chunk) {
            return Row{{chunk.name}, {hexText(chunk.crcSoFar, 4)}, {qString(toHex(chunk.afterName))}};
        });
}

Table parametersTable(const profisafe::SafetyModule& module, const profisafe::FRecord& record)
{
    std::vector<Row> rows;
    for (const profisafe::ParameterDescription& described : module.parameters) {
        if (described.id && described.id != FParameter::ParCrc && record.holds(*described.id)) {
            rows.push_back({{described.name},
                            {described.textOf(record.value(*described.id))},
                            {described.textOf(described.defaultValue)},
                            {described.isFixed() ? Tr::tr("fixed") : described.allowedText()},
                            {layoutOf(*described.id).help.text()}});
        }
    }
    return tableOfRows({{Tr::tr("F-parameter")},
                        {Tr::tr("Value")},
                        {Tr::tr("Default")},
                        {Tr::tr("Allowed")},
                        {Tr::tr("Meaning")}},
                       std::move(rows));
}

Table recordTable(const profisafe::ReceivedRecord& received)
{
    std::vector<Row> rows;
    for (const profisafe::FParameterLayout& layout : profisafe::fParameterLayouts()) {
        if (received.record.holds(layout.id)) {
            rows.push_back(
                {{qString(layout.name)},
                 {valueText(layout.id, layout.id == FParameter::ParCrc ? received.crc1
                                                                       : received.record.value(layout.id))}});
        }
    }
    return tableOfRows({{Tr::tr("F-parameter")}, {Tr::tr("Value")}}, std::move(rows));
}

Table planTable(const plan::Plan& plan, const plan::PlanChecks& checks)
{
    std::vector<Row> rows;
    for (const auto& [place, file, ref, record] : plan.modules) {
        const std::vector<Finding>& findings = checks.ofModules.at(rows.size());
        const Cell result = findings.empty()
                                ? Cell{verdictText(Verdict::Passed), std::nullopt, Tone::Good}
                                : Cell{describe(findings.front()).title, std::nullopt, worstTone(findings)};
        rows.push_back({{place.station},
                        numberCell(place.slot),
                        place.subslot == 0 ? Cell{} : numberCell(place.subslot),
                        {ref.module().name},
                        {record.mode()},
                        numberCell(record.value(FParameter::SourceAdd)),
                        numberCell(record.value(FParameter::DestAdd)),
                        numberCell(record.value(FParameter::WdTime)),
                        {hexText(record.crc1(), 4)},
                        result});
    }
    return tableOfRows({{Tr::tr("Station")},
                        {Tr::tr("Slot"), true},
                        {Tr::tr("Subslot"), true},
                        {Tr::tr("Module")},
                        {Tr::tr("Mode")},
                        {"F_Source_Add", true},
                        {"F_Dest_Add", true},
                        {"F_WD_Time", true},
                        {"CRC1"},
                        {Tr::tr("Result")}},
                       std::move(rows));
}

Table auditTable(std::vector<plan::AuditEntry> entries)
{
    return tableOf({{Tr::tr("Time (UTC)")},
                    {Tr::tr("User")},
                    {Tr::tr("Action")},
                    {Tr::tr("Place")},
                    {Tr::tr("Item")},
                    {Tr::tr("Old value")},
                    {Tr::tr("New value")}},
                   std::move(entries), [](const plan::AuditEntry& entry) {
                       const plan::Change& change = entry.change;
                       return Row{timeCell(entry.time),
                                  {entry.user},
                                  {phraseText(entry.action)},
                                  {change.place},
                                  {phraseText(change.item)},
                                  {change.before},
                                  {change.after}};
                   });
}

} // namespace busproof
