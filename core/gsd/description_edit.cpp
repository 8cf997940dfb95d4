#include "gsd/description_edit.h"

#include "formats/decoded_text.h"
#include "gsd/file_patch.h"
#include "gsd/gsdml_parameters.h"
#include "profisafe/description_crcs.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof::gsd {
namespace {

using profisafe::FParameter;
using profisafe::ParameterDescription;
using profisafe::SafetyModule;

SafetyModule withRightCrcs(SafetyModule module)
{
    if (ParameterDescription* parCrc = module.find(FParameter::ParCrc)) {
        parCrc->defaultValue = defaultCrc1(module);
    }
    module.declaredCrc0 = crc0(module);
    return module;
}

Result<> takeAllowed(ParameterDescription& description, QString text, profisafe::Bus bus)
{
    static const QRegularExpression dash(QStringLiteral(R"((\d)\s*(?:-|\.\.)\s*(\d))"));
    text = text.replace(dash, "\\1..\\2").replace(u',', u' ').simplified();
    if (bus == profisafe::Bus::Profibus && !description.choices.empty()) {
        return failure(
            Tr::tr("the choices of %1 are the texts of its PrmText; only its default can be changed")
                .arg(description.name));
    }
    const profisafe::FParameterLayout& layout = layoutOf(*description.id);
    const bool isNumber = description.choices.empty();
    const auto isWithinLimits = [&](profisafe::ValueRange range) {
        return layout.limits.contains(range.lowest) && layout.limits.contains(range.highest);
    };
    ParameterDescription possible = description;
    possible.allowed = {layout.limits};
    possible.choices.clear();
    for (std::uint32_t value = 0; !isNumber && value < layout.words.size(); ++value) {
        possible.choices.push_back({value, valueText(layout.id, value)});
    }
    if (!takeAllowedValues(description, text) || !std::ranges::all_of(description.allowed, isWithinLimits)) {
        return failure(Tr::tr("%1 cannot allow \"%2\"; the standard allows %3")
                           .arg(description.name, text.left(40), possible.allowedText()));
    }
    if (isNumber && description.allowed.size() > 1) {
        return failure(
            Tr::tr("give %1 one range: how CRC0 covers several could not be verified").arg(description.name));
    }
    return {};
}

Result<> applyEdit(SafetyModule& module, const DescriptionEdit& edit)
{
    ParameterDescription* description = module.find(edit.parameter);
    if (description == nullptr || !isEditable(*description)) {
        return failure(Tr::tr("%1 is not in this module's description, or follows from the others")
                           .arg(qString(layoutOf(edit.parameter).name)));
    }
    if (!edit.allowed.isEmpty()) {
        if (auto taken = takeAllowed(*description, edit.allowed, module.bus); !taken) {
            return taken;
        }
    }
    const QString text =
        edit.defaultValue.isEmpty() ? description->textOf(description->defaultValue) : edit.defaultValue;
    const auto value = description->parse(text);
    if (!value || !description->allows(*value)) {
        return failure(Tr::tr("the default of %1 cannot be \"%2\"; allowed: %3")
                           .arg(description->name, text.left(40), description->allowedText()));
    }
    description->defaultValue = *value;
    return {};
}

Result<DeviceFile> readAgain(const QString& name, const QByteArray& utf8)
{
    return readDeviceFiles(name, utf8).map([](std::vector<DeviceFile> files) {
        return std::move(files.front());
    });
}

/// In a GSD, modules may share the definition that was edited, and then need new CRCs too.
Result<QByteArray> withSharersMended(const DeviceFile& original, QByteArray text)
{
    auto file = readAgain(original.name, text);
    for (std::size_t index = 0; file && index < original.safetyModules.size(); ++index) {
        const SafetyModule now = file->safetyModules.at(index);
        if (now.bus == profisafe::Bus::Profibus && crc0(now) != crc0(original.safetyModules[index])) {
            file = patchModule(original.name, text, index, now, withRightCrcs(now))
                       .and_then([&](const QByteArray& patched) {
                           return readAgain(original.name, text = patched);
                       });
        }
    }
    if (!file) {
        return failure(file.error());
    }
    for (std::size_t index = 0; index < original.safetyModules.size(); ++index) {
        const profisafe::ModuleChecks& checks = file->checks.at(index);
        const bool isTouched = checks.crc0.computed != original.checks[index].crc0.computed ||
                               checks.crc1.computed != original.checks[index].crc1.computed;
        if (isTouched && (checks.crc0.verdict != Verdict::Passed || checks.crc1.verdict != Verdict::Passed)) {
            return failure(original.name, Tr::tr("module %1 would be left with a wrong CRC, as it lacks a "
                                                 "CRC entry or shares one with another module")
                                              .arg(original.safetyModules[index].id));
        }
    }
    return text;
}

} // namespace

bool isEditable(const ParameterDescription& description)
{
    return description.id && description.isInFile && description.id != FParameter::ParCrc &&
           description.id != FParameter::BlockId;
}

Result<SafetyModule> editedModule(SafetyModule module, std::span<const DescriptionEdit> edits)
{
    for (const DescriptionEdit& edit : edits) {
        if (const auto applied = applyEdit(module, edit); !applied) {
            return failure(applied.error());
        }
    }
    return withRightCrcs(std::move(module));
}

Result<QByteArray> editedFile(const QByteArray& content, ModuleRef original, const SafetyModule& edited)
{
    const QString& name = original.file->name;
    return unpackMember(name, content, original.file->member)
        .and_then([&](const QByteArray& raw) -> Result<QByteArray> {
            const DecodedText text = decodeText(raw);
            if (text.encodedLikeThis(text.utf8) != raw) {
                return failure(name, Tr::tr("the file has octets that are no letters of its encoding, so no "
                                            "exact copy can be made"));
            }
            return patchModule(name, text.utf8, original.index, original.module(), edited)
                .and_then(
                    [&](const QByteArray& patched) { return withSharersMended(*original.file, patched); })
                .map([&](const QByteArray& patched) {
                    return text.encodedLikeThis(patched).value_or(QByteArray());
                });
        });
}

} // namespace busproof::gsd
