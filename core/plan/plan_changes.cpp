#include "plan/plan_changes.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <map>

namespace busproof::plan {
namespace {

constexpr const char* moduleItem = Tr::phrase("module").source;
constexpr const char* fileItem = Tr::phrase("device file").source;

QString moduleText(const PlannedModule& one)
{
    return QStringLiteral("%1 (%2), %3")
        .arg(one.module().id, one.file->name, qString(toHex(one.record.encode(), "")));
}

QString fileText(const SharedFile& file)
{
    return QStringLiteral("%1, SHA-256 %2").arg(file->name, file->sha256);
}

/// The same module of the same file, at the same place.
const PlannedModule* counterpartIn(const Plan& plan, const PlannedModule& one)
{
    const PlannedModule* other = plan.find(one.place);
    const bool isSame = other != nullptr && other->place.text() == one.place.text() &&
                        other->file->sha256 == one.file->sha256 && other->module().id == one.module().id;
    return isSame ? other : nullptr;
}

void addParameterChanges(std::vector<Change>& changes, const PlannedModule& old, const PlannedModule& now)
{
    for (const profisafe::FParameterLayout& layout : profisafe::fParameterLayouts()) {
        if (layout.id != profisafe::FParameter::ParCrc &&
            old.record.value(layout.id) != now.record.value(layout.id)) {
            changes.push_back({now.place.text(), qString(layout.name),
                               valueText(layout.id, old.record.value(layout.id)),
                               valueText(layout.id, now.record.value(layout.id))});
        }
    }
}

/// By place and item.
std::map<std::pair<QString, QString>, QString> slavesAndFunctionsOf(const Plan& plan)
{
    std::map<std::pair<QString, QString>, QString> entries;
    for (const fsoe::SlaveSettings& slave : plan.slaves) {
        entries[{slave.name, Tr::phrase("FSoE slave").source}] = slave.source;
        for (const auto& [key, text] : slave.values()) {
            entries[{slave.name, key}] = text;
        }
    }
    for (const SafetyFunction& function : plan.functions) {
        entries[{function.name, Tr::phrase("Safety function").source}] =
            QJsonDocument(function.toJson()).toJson(QJsonDocument::Compact);
    }
    return entries;
}

void addSlaveAndFunctionChanges(std::vector<Change>& changes, const Plan& before, const Plan& after)
{
    auto old = slavesAndFunctionsOf(before);
    auto now = slavesAndFunctionsOf(after);
    for (const auto& [key, text] : old) {
        now.try_emplace(key);
    }
    for (const auto& [key, text] : now) {
        if (old[key] != text) {
            changes.push_back({key.first, key.second, old[key], text});
        }
    }
}

} // namespace

std::vector<Change> changesBetween(const Plan& before, const Plan& after)
{
    std::vector<Change> changes;
    for (const SharedFile& file : after.library) {
        if (!before.holds(*file)) {
            changes.push_back({{}, fileItem, {}, fileText(file)});
        }
    }
    for (const PlannedModule& old : before.modules) {
        if (counterpartIn(after, old) == nullptr) {
            changes.push_back({old.place.text(), moduleItem, moduleText(old), {}});
        }
    }
    for (const PlannedModule& now : after.modules) {
        if (const PlannedModule* old = counterpartIn(before, now)) {
            addParameterChanges(changes, *old, now);
        } else {
            changes.push_back({now.place.text(), moduleItem, {}, moduleText(now)});
        }
    }
    for (const SharedFile& file : before.library) {
        if (!after.holds(*file)) {
            changes.push_back({{}, fileItem, fileText(file), {}});
        }
    }
    addSlaveAndFunctionChanges(changes, before, after);
    if (before.signing != after.signing) {
        changes.push_back({{},
                           Tr::phrase("signature").source,
                           before.signing.value_or(Signing{}).signature,
                           after.signing.value_or(Signing{}).signature});
    }
    return changes;
}

} // namespace busproof::plan
