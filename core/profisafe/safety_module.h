// A safety module as its device file describes it, and the setting of its F-parameters within that.
#pragma once

#include "profisafe/f_record.h"

namespace busproof::profisafe {

struct Choice {
    std::uint32_t value = 0;
    QString text; ///< As the file spells it, since it enters CRC0.
};

struct ParameterDescription {
    std::optional<FParameter> id; ///< A GSD may describe reserved bits too.
    QString name;
    std::uint8_t octets = 0; ///< 0 for bits.
    std::uint8_t bit = 0;
    std::uint32_t defaultValue = 0;
    std::vector<ValueRange> allowed; ///< Not empty.
    std::vector<Choice> choices;     ///< Empty for a number.
    bool visible = true;             ///< Only then does it enter CRC0.
    bool changeable = true;
    bool isInFile = true;

    /// What both the file and the standard allow.
    std::vector<ValueRange> usable() const;
    bool allows(std::uint32_t value) const;
    bool isFixed() const;

    QString textOf(std::uint32_t value) const;

    /// "1..65534" or "SIL1, SIL2"
    QString allowedText() const;

    /// A number, or one of its words. Does not ask whether it is allowed.
    std::optional<std::uint32_t> parse(const QString& text) const;
};

struct DataItem {
    QString type; ///< As GSDML spells it.
    QString name;
    std::size_t octets = 0;
    bool useAsBits = false;
    bool subordinate = false; ///< Qualifier bits.
    std::vector<std::pair<unsigned, QString>> bits;

    bool isTrailer() const { return type.startsWith("F_MessageTrailer"); }
};

/// 0 for a type whose size only its item can state.
std::size_t sizeOfDataType(const QString& type);

enum class Bus : std::uint8_t { Profinet, Profibus };

struct SafetyModule {
    QString id;       ///< Unique in its file.
    QString parentId; ///< The GSDML module that a submodule is part of.
    QString name;
    QString orderNumber;
    std::int64_t line = 0;
    Bus bus = Bus::Profinet;
    std::optional<std::uint32_t> recordIndex;
    std::optional<std::uint32_t> slot;
    std::optional<std::uint32_t> subslot;
    std::optional<std::uint32_t> iParameterSize;

    FRecord presets;                              ///< What a GSD sets without describing it.
    std::vector<ParameterDescription> parameters; ///< In the order of the record.
    std::optional<std::size_t> statedRecordSize;
    std::vector<DataItem> inputs;
    std::vector<DataItem> outputs;

    std::optional<std::uint32_t> declaredCrc0;
    std::optional<std::uint32_t> declaredIoCrc;
    std::uint32_t ioVersion = 1;

    /// Why its reader could not be sure of the description or of the I/O layout.
    std::optional<Phrase> parameterDoubt;
    std::optional<Phrase> ioDoubt;

    const ParameterDescription* find(FParameter parameter) const;
    ParameterDescription* find(FParameter parameter);
    FRecord defaultRecord() const;

    /// Refuses a fixed parameter and a value that is not allowed, saying what is.
    Result<FRecord> withValue(FRecord record, FParameter parameter, const QString& text) const;

    /// Each setting is NAME=VALUE.
    Result<FRecord> withSettings(FRecord record, const QStringList& settings) const;
};

/// Splits NAME=VALUE.
Result<std::pair<FParameter, QString>> parseSetting(const QString& setting);

} // namespace busproof::profisafe
