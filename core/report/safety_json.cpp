#include "report/safety_json.h"

#include "report/summary_json.h"

#include <QJsonArray>

namespace busproof {
namespace {

QJsonValue numberOrNull(std::optional<std::uint32_t> number)
{
    return number ? QJsonValue(qint64{*number}) : QJsonValue();
}

QJsonObject crcJson(const profisafe::CrcCheck& check)
{
    return {{"declared", numberOrNull(check.declared)},
            {"computed", qint64{check.computed}},
            {"verdict", qString(verdictKey(check.verdict))}};
}

QJsonArray itemsJson(const std::vector<profisafe::DataItem>& items)
{
    QJsonArray json;
    for (const profisafe::DataItem& item : items) {
        QJsonArray bits;
        for (const auto& [bit, name] : item.bits) {
            bits.append(QJsonObject{{"bit", qint64{bit}}, {"name", name}});
        }
        json.append(QJsonObject{{"type", item.type},
                                {"name", item.name},
                                {"octets", static_cast<qint64>(item.octets)},
                                {"bits", bits}});
    }
    return json;
}

} // namespace

QJsonArray findingsJson(std::span<const Finding> findings)
{
    QJsonArray json;
    std::ranges::transform(findings, std::back_inserter(json), findingJson);
    return json;
}

QJsonObject moduleJson(const profisafe::SafetyModule& module, const profisafe::ModuleChecks& checks)
{
    QJsonArray parameters;
    for (const profisafe::ParameterDescription& described : module.parameters) {
        parameters.append(QJsonObject{{"name", described.name},
                                      {"default", qint64{described.defaultValue}},
                                      {"allowed", described.allowedText()},
                                      {"fixed", described.isFixed()}});
    }
    const profisafe::FRecord record = module.defaultRecord();
    return {{"id", module.id},
            {"parent", module.parentId},
            {"name", module.name},
            {"order_number", module.orderNumber},
            {"mode", record.mode()},
            {"index", numberOrNull(module.recordIndex)},
            {"iparameter_size", numberOrNull(module.iParameterSize)},
            {"record", qString(toHex(record.encode(), ""))},
            {"crc0", crcJson(checks.crc0)},
            {"crc1", crcJson(checks.crc1)},
            {"io_crc", crcJson(checks.ioCrc)},
            {"io_version", qint64{module.ioVersion}},
            {"parameters", parameters},
            {"inputs", itemsJson(module.inputs)},
            {"outputs", itemsJson(module.outputs)}};
}

QJsonObject deviceFilesJson(std::span<const gsd::DeviceFile> files)
{
    QJsonArray described;
    for (const gsd::DeviceFile& file : files) {
        described.append(QJsonObject{{"file", file.name},
                                     {"format", file.format},
                                     {"vendor", file.vendor},
                                     {"device", file.model},
                                     {"order_number", file.orderNumber},
                                     {"modules", static_cast<qint64>(file.modules.size())},
                                     {"safety_modules", static_cast<qint64>(file.safetyModules.size())}});
    }
    QJsonArray modules;
    std::vector<Finding> findings;
    for (const gsd::ModuleRef& ref : gsd::safetyModulesOf(files)) {
        QJsonObject module = moduleJson(ref.module(), ref.checks());
        module.insert("file", ref.file->name);
        modules.append(module);
        std::ranges::copy(ref.checks().findings, std::back_inserter(findings));
    }
    return {{"files", described}, {"modules", modules}, {"findings", findingsJson(findings)}};
}

QJsonObject recordJson(const profisafe::FRecord& record, std::optional<std::uint32_t> slot)
{
    QJsonObject values;
    for (const profisafe::FParameterLayout& layout : profisafe::fParameterLayouts()) {
        if (record.holds(layout.id)) {
            values.insert(qString(layout.name), qint64{record.value(layout.id)});
        }
    }
    QJsonObject json{{"record", qString(toHex(record.encode(), ""))},
                     {"crc1", record.crc1()},
                     {"signature_without_addresses", record.signatureWithoutAddresses()},
                     {"mode", record.mode()},
                     {"values", values}};
    if (slot) {
        json.insert("profibus_block",
                    qString(toHex(record.profibusBlock(static_cast<std::uint8_t>(*slot)), "")));
    }
    return json;
}

QJsonObject planJson(const plan::Plan& plan, const plan::PlanChecks& checks)
{
    QJsonArray modules;
    for (const auto& [place, file, ref, record] : plan.modules) {
        QJsonObject json = recordJson(
            record, ref.module().bus == profisafe::Bus::Profibus ? std::optional(place.slot) : std::nullopt);
        json.insert("station", place.station);
        json.insert("slot", qint64{place.slot});
        json.insert("subslot", qint64{place.subslot});
        json.insert("file", file->name);
        json.insert("id", ref.module().id);
        json.insert("name", ref.module().name);
        modules.append(json);
    }
    const QJsonValue signing = plan.signing ? QJsonObject{{"signature", plan.signing->signature},
                                                          {"user", plan.signing->user},
                                                          {"time", qString(isoUtc(plan.signing->time))}}
                                            : QJsonValue();
    return {{"verdict", qString(verdictKey(checks.verdict()))},
            {"signature", checks.signature},
            {"signed", signing},
            {"modules", modules},
            {"findings", findingsJson(checks.findings)}};
}

QJsonObject auditJson(std::span<const plan::AuditEntry> entries)
{
    QJsonArray changes;
    for (const auto& [time, user, action, change] : entries) {
        changes.append(QJsonObject{{"time", qString(isoUtc(time))},
                                   {"user", user},
                                   {"action", action},
                                   {"place", change.place},
                                   {"item", change.item},
                                   {"old_value", change.before},
                                   {"new_value", change.after}});
    }
    return {{"changes", changes}};
}

} // namespace busproof
