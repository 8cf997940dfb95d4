// An FSoE module as its ESI file describes it, and a slave of the project that is set up from one.
#pragma once

#include "base/result.h"
#include "fsoe/pdu.h"

#include <vector>

class QJsonObject;

namespace busproof::fsoe {

/// A signal among the safe data, or a parameter in the block. Bits count from bit 0 of the first octet.
struct BitField {
    QString name;
    std::uint32_t offset = 0;
    std::uint32_t width = 0;
    bool isSigned = false;
    std::optional<std::int64_t> value; ///< Of a parameter: nothing while it is not known.

    std::int64_t readFrom(Bytes octets) const;
    bool operator==(const BitField&) const = default;
};

struct ModuleDescription {
    QString id;
    QString name;
    PerSide<std::size_t> pduSizes; ///< 0 if none is declared.
    PerSide<std::vector<BitField>> signalsOf;
    std::size_t blockSize = 0;
    /// With their defaults. The first three are the two lengths and, between them, the watchdog time.
    std::vector<BitField> parameters;
    bool isTwinSafeSc = false; ///< It has FSoE's shape but other CRCs, and is not judged.
};

struct SlaveSettings {
    QString name;
    QString source;                 ///< The module and its file.
    std::uint16_t connectionId = 0; ///< 0 while it is not known, as is `address`.
    std::uint16_t address = 0;
    ModuleDescription module; ///< Its parameters hold the values that are set.

    /// Sets "connection_id", "address", "watchdog" or a parameter by its name. An empty text unsets it.
    Result<> set(const QString& key, const QString& text);
    /// What can be set, each with its value or an empty text.
    std::vector<std::pair<QString, QString>> values() const;
    QStringList missing() const;
    /// Nothing while a value is missing.
    std::optional<ByteBuffer> parameterBlock() const;
    std::optional<std::int64_t> watchdogMs() const
    {
        return module.parameters.size() > 1 ? module.parameters[1].value : std::nullopt;
    }

    QJsonObject toJson() const;
    static Result<SlaveSettings> fromJson(const QJsonObject& json);
};

inline constexpr std::size_t largestParameterBlock = 6 + 0xFFFF;

} // namespace busproof::fsoe
