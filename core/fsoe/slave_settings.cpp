#include "fsoe/slave_settings.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>

namespace busproof::fsoe {
namespace {

QJsonArray fieldsJson(const std::vector<BitField>& fields)
{
    QJsonArray json;
    for (const BitField& field : fields) {
        json.append(QJsonObject{{"name", field.name},
                                {"bit", qint64{field.offset}},
                                {"bits", qint64{field.width}},
                                {"signed", field.isSigned},
                                {"value", field.value ? QJsonValue(qint64{*field.value}) : QJsonValue()}});
    }
    return json;
}

std::vector<BitField> fieldsFrom(const QJsonValue& json)
{
    std::vector<BitField> fields;
    for (const QJsonValue one : json.toArray()) {
        fields.push_back(
            {one["name"].toString(), static_cast<std::uint32_t>(one["bit"].toInteger()),
             static_cast<std::uint32_t>(one["bits"].toInteger()), one["signed"].toBool(),
             one["value"].isDouble() ? std::optional<std::int64_t>(one["value"].toInteger()) : std::nullopt});
    }
    return fields;
}

/// The two lengths follow from the description.
bool isSettable(std::size_t index)
{
    return index == 1 || index > 2;
}

Result<std::optional<std::int64_t>> numberWithin(const QString& key, const QString& text, std::int64_t lowest,
                                                 std::int64_t highest)
{
    const bool isNegative = text.trimmed().startsWith(u'-');
    const auto size = parseWholeNumber(text.trimmed().mid(isNegative ? 1 : 0));
    const std::int64_t number = (isNegative ? -1 : 1) * std::int64_t{size.value_or(0)};
    if (text.trimmed().isEmpty() || (size && number >= lowest && number <= highest)) {
        return size ? std::optional(number) : std::nullopt;
    }
    return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3..%4")
                       .arg(key, text.left(40), QString::number(lowest), QString::number(highest)));
}

} // namespace

std::int64_t BitField::readFrom(Bytes octets) const
{
    std::int64_t number = 0;
    for (std::uint32_t bit = 0; bit < std::min(width, 62U) && (std::size_t{offset} + bit) / 8 < octets.size();
         ++bit) {
        const std::int64_t weight =
            std::int64_t{octets[(std::size_t{offset} + bit) / 8] >> ((offset + bit) % 8) & 1} << bit;
        number += isSigned && bit + 1 == width ? -weight : weight;
    }
    return number;
}

Result<> SlaveSettings::set(const QString& key, const QString& text)
{
    if (key == u"connection_id" || key == u"address") {
        return numberWithin(key, text, 1, 0xFFFF).map([&](std::optional<std::int64_t> number) {
            (key == u"address" ? address : connectionId) = static_cast<std::uint16_t>(number.value_or(0));
        });
    }
    for (std::size_t index = 0; index < module.parameters.size(); ++index) {
        BitField& field = module.parameters[index];
        if (isSettable(index) &&
            ((index == 1 && key == u"watchdog") || field.name.compare(key, Qt::CaseInsensitive) == 0)) {
            const std::int64_t count = std::int64_t{1} << std::min(field.width, 32U);
            const std::int64_t lowest = field.isSigned ? -count / 2 : 0;
            return numberWithin(key, text, index == 1 ? 1 : lowest, lowest + count - 1)
                .map([&](std::optional<std::int64_t> number) { field.value = number; });
        }
    }
    return failure(Tr::tr("%1 has no parameter \"%2\"").arg(name, key.left(80)));
}

std::vector<std::pair<QString, QString>> SlaveSettings::values() const
{
    const auto unlessZero = [](int number) { return number == 0 ? QString() : QString::number(number); };
    std::vector<std::pair<QString, QString>> all{{"connection_id", unlessZero(connectionId)},
                                                 {"address", unlessZero(address)}};
    for (std::size_t index = 0; index < module.parameters.size(); ++index) {
        if (const BitField& field = module.parameters[index]; isSettable(index)) {
            all.emplace_back(index == 1 ? "watchdog" : field.name,
                             field.value ? QString::number(*field.value) : QString());
        }
    }
    return all;
}

QStringList SlaveSettings::missing() const
{
    QStringList names;
    for (const auto& [key, text] : values()) {
        if (text.isEmpty()) {
            names << key;
        }
    }
    return names;
}

std::optional<ByteBuffer> SlaveSettings::parameterBlock() const
{
    ByteBuffer block(module.blockSize);
    for (const BitField& field : module.parameters) {
        if (!field.value) {
            return std::nullopt;
        }
        for (std::uint32_t bit = 0; bit < std::min(field.width, 63U); ++bit) {
            block.at((field.offset + bit) / 8) |=
                static_cast<std::uint8_t>((*field.value >> bit & 1) << ((field.offset + bit) % 8));
        }
    }
    return block.empty() ? std::nullopt : std::optional(block);
}

QJsonObject SlaveSettings::toJson() const
{
    return {{"name", name},
            {"source", source},
            {"connection_id", connectionId},
            {"address", address},
            {"id", module.id},
            {"module", module.name},
            {"master_pdu", static_cast<qint64>(module.pduSizes.a)},
            {"slave_pdu", static_cast<qint64>(module.pduSizes.b)},
            {"outputs", fieldsJson(module.signalsOf.a)},
            {"inputs", fieldsJson(module.signalsOf.b)},
            {"block_length", static_cast<qint64>(module.blockSize)},
            {"parameters", fieldsJson(module.parameters)}};
}

Result<SlaveSettings> SlaveSettings::fromJson(const QJsonObject& json)
{
    const auto size = [&](const char* key) { return static_cast<std::size_t>(json[key].toInteger()); };
    const SlaveSettings read{json["name"].toString(),
                             json["source"].toString(),
                             static_cast<std::uint16_t>(size("connection_id")),
                             static_cast<std::uint16_t>(size("address")),
                             {json["id"].toString(),
                              json["module"].toString(),
                              {size("master_pdu"), size("slave_pdu")},
                              {fieldsFrom(json["outputs"]), fieldsFrom(json["inputs"])},
                              size("block_length"),
                              fieldsFrom(json["parameters"])}};
    const bool fits = read.module.blockSize <= largestParameterBlock &&
                      std::ranges::all_of(read.module.parameters, [&](const BitField& field) {
                          return std::size_t{field.offset} + field.width <= 8 * read.module.blockSize;
                      });
    return fits && !read.name.isEmpty() ? Result<SlaveSettings>(read) : failure(read.name);
}

} // namespace busproof::fsoe
