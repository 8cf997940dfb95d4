#include "gsd/file_patch.h"

#include "gsd/gsd_reader.h"
#include "gsd/gsdml_parameters.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof::gsd {
namespace {

using profisafe::ParameterDescription;
using profisafe::SafetyModule;

struct Patch {
    TextSpan span;
    QString text;
};

QByteArray applied(QByteArray text, std::vector<Patch> patches)
{
    std::ranges::stable_sort(patches, std::greater(), [](const Patch& patch) { return patch.span.begin; });
    for (const auto& [span, replacement] : patches) {
        text.replace(span.begin, span.end - span.begin, replacement.toUtf8());
    }
    return text;
}

/// Calls `change(description, defaultDiffers, allowedDiffers)` for each one that has changed.
template <typename Change>
void forEachChange(const SafetyModule& before, const SafetyModule& after, const Change& change)
{
    for (std::size_t index = 0; index < after.parameters.size(); ++index) {
        const ParameterDescription& old = before.parameters.at(index);
        const ParameterDescription& now = after.parameters[index];
        change(now, old.defaultValue != now.defaultValue, old.allowed != now.allowed);
    }
}

std::vector<Patch> gsdPatches(const QByteArray& text, const GsdPlaces& places, const SafetyModule& before,
                              const SafetyModule& after)
{
    std::vector<Patch> patches;
    const auto replaceNumber = [&](TextSpan span, std::uint32_t value) {
        patches.push_back(
            {span, text.mid(span.begin, 2).toLower() == "0x" ? hexText(value, 4) : QString::number(value)});
    };
    forEachChange(before, after,
                  [&](const ParameterDescription& description, bool defaultDiffers, bool allowedDiffers) {
                      if (defaultDiffers) {
                          replaceNumber(places.parameters.at(*description.id).defaultValue,
                                        description.defaultValue);
                      }
                      if (allowedDiffers) {
                          patches.push_back({places.parameters.at(*description.id).allowed,
                                             QStringLiteral("%1-%2")
                                                 .arg(description.allowed[0].lowest)
                                                 .arg(description.allowed[0].highest)});
                      }
                  });
    if (after.declaredCrc0 != before.declaredCrc0 && places.crc0) {
        replaceNumber(*places.crc0, after.declaredCrc0.value_or(0));
    }
    return patches;
}

qsizetype endOfTag(const QByteArray& text, qsizetype place)
{
    for (; place < text.size() && text.at(place) != '>'; ++place) {
        if (const char letter = text.at(place); letter == '"' || letter == '\'') {
            place = std::max(text.indexOf(letter, place + 1), place);
        }
    }
    return place;
}

/// The next start tag of this element from `from` on, in text that is known to be well-formed.
std::optional<TextSpan> findTag(const QByteArray& text, qsizetype from, const QByteArray& name)
{
    for (qsizetype begin = text.indexOf('<', from); begin >= 0; begin = text.indexOf('<', begin + 1)) {
        const QByteArrayView rest = QByteArrayView(text).sliced(begin);
        for (const auto& [opening, closing] :
             {std::pair{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}) {
            begin = rest.startsWith(opening) ? std::max(text.indexOf(closing, begin), begin) : begin;
        }
        qsizetype end = begin + 1;
        while (end < text.size() && !QByteArrayView(" \t\r\n/>").contains(text.at(end))) {
            ++end;
        }
        const QByteArrayView found = QByteArrayView(text).sliced(begin, end - begin);
        if (found.size() > name.size() && found.startsWith('<') && found.endsWith(name) &&
            QByteArrayView("<:").contains(found.at(found.size() - name.size() - 1))) {
            return TextSpan{begin, endOfTag(text, end)};
        }
    }
    return std::nullopt;
}

Patch attributePatch(const QByteArray& text, TextSpan tag, const QString& name, const QString& value)
{
    static const QRegularExpression attribute(
        QStringLiteral(R"re(\s+([^\s=]+)\s*=\s*(?|"([^"]*)"|'([^']*)'))re"));
    // As Latin-1, places in the string are places in the file.
    const QString inside = QString::fromLatin1(text.mid(tag.begin, tag.end - tag.begin));
    qsizetype end = inside.indexOf(QRegularExpression(QStringLiteral(R"([\s/]|$)")));
    for (const QRegularExpressionMatch& match : attribute.globalMatch(inside)) {
        if (match.captured(1) == name) {
            return {{tag.begin + match.capturedStart(2), tag.begin + match.capturedEnd(2)}, value};
        }
        end = match.capturedEnd();
    }
    return {{tag.begin + end, tag.begin + end}, QStringLiteral(" %1=\"%2\"").arg(name, value)};
}

std::vector<Patch> gsdmlPatches(const QByteArray& text, std::size_t index, const SafetyModule& before,
                                const SafetyModule& after)
{
    std::optional<TextSpan> record = TextSpan{};
    for (std::size_t passed = 0; record && passed <= index; ++passed) {
        record = findTag(text, record->end, "F_ParameterRecordDataItem");
    }
    std::vector<Patch> patches;
    if (!record) {
        return patches;
    }
    forEachChange(before, after,
                  [&](const ParameterDescription& description, bool defaultDiffers, bool allowedDiffers) {
                      const auto tag = description.isInFile && (defaultDiffers || allowedDiffers)
                                           ? findTag(text, record->end, description.name.toLatin1())
                                           : std::nullopt;
                      if (tag && defaultDiffers) {
                          patches.push_back(
                              attributePatch(text, *tag, "DefaultValue",
                                             attributeText(*description.id, description.defaultValue)));
                      }
                      if (tag && allowedDiffers) {
                          patches.push_back(
                              attributePatch(text, *tag, "AllowedValues", allowedValuesText(description)));
                      }
                  });
    if (after.declaredCrc0 != before.declaredCrc0) {
        patches.push_back(
            attributePatch(text, *record, "F_ParamDescCRC", QString::number(after.declaredCrc0.value_or(0))));
    }
    return patches;
}

} // namespace

Result<QByteArray> patchModule(const QString& name, const QByteArray& utf8, std::size_t index,
                               const SafetyModule& before, const SafetyModule& after)
{
    if (before.bus == profisafe::Bus::Profinet) {
        return applied(utf8, gsdmlPatches(utf8, index, before, after));
    }
    std::vector<GsdPlaces> places;
    return readGsd(name, utf8, &places).map([&](const DeviceFile&) {
        return applied(utf8, gsdPatches(utf8, places.at(index), before, after));
    });
}

} // namespace busproof::gsd
