// The information elements that objects are made of, and where each bit of them lies.
#pragma once

#include "base/text.h"

#include <span>

namespace busproof::iec104 {

enum class Element : std::uint8_t {
    SIQ,
    DIQ,
    QDS,
    VTI,
    NVA,
    SVA,
    F32,
    BSI,
    SCD,
    BCR,
    SEP,
    QDP,
    SPE,
    OCI,
    SCO,
    DCO,
    RCO,
    QOS,
    COI,
    QOI,
    QCC,
    QRP,
    FBP,
    TSC,
    QPM,
    QPA,
    NOF,
    NOS,
    LOF,
    LOS,
    CHS,
    FRQ,
    SRQ,
    SCQ,
    LSQ,
    AFQ,
    SOF,
    CP16,
    CP24,
    CP56,
};

/// Flags of Reading::quality. The low octet is the standard's quality descriptor; the high one
/// gathers the flags that other elements carry.
namespace quality {
inline constexpr std::uint16_t overflow = 0x0001;
inline constexpr std::uint16_t elapsedInvalid = 0x0008;
inline constexpr std::uint16_t blocked = 0x0010;
inline constexpr std::uint16_t substituted = 0x0020;
inline constexpr std::uint16_t notTopical = 0x0040;
inline constexpr std::uint16_t invalid = 0x0080;
inline constexpr std::uint16_t carry = 0x0100;
inline constexpr std::uint16_t adjusted = 0x0200;
inline constexpr std::uint16_t moving = 0x0400;
inline constexpr std::uint16_t timeInvalid = 0x0800;
inline constexpr std::uint16_t timeSubstituted = 0x1000;
inline constexpr std::uint16_t summerTime = 0x2000;

/// The flags that cast doubt on the value itself.
inline constexpr std::uint16_t flaws = overflow | blocked | substituted | notTopical | invalid;
} // namespace quality

/// The words for a run of values, as "select" for 1.
struct Meaning {
    unsigned first = 0;
    unsigned last = 0;
    Phrase text;
};

/// Some bits of an element.
struct Part {
    enum class Coding : std::uint8_t { Unsigned, Signed, Normalized, Float, Bits };

    std::string_view key;
    Phrase label;
    unsigned shift = 0;
    unsigned width = 1;
    Coding coding = Coding::Unsigned;
    std::span<const Meaning> meanings;
    std::uint16_t qualityFlag = 0;

    constexpr std::uint64_t mask() const { return ((std::uint64_t{1} << width) - 1) << shift; }
    double read(std::uint64_t element) const;

    /// The bits for `value`, in their place. A value out of range is clamped.
    std::uint64_t write(double value) const;

    /// What the value stands for; empty if it is just a number.
    QString meaning(double value) const;
};

struct ElementLayout {
    Element element{};
    std::string_view name;
    std::uint8_t size = 0;
    std::span<const Part> parts; ///< The first is the element's value, if it has one.
    std::uint64_t qualityBits = 0;
};

const ElementLayout& layoutOf(Element element);

/// "invalid, blocked", or "good".
QString qualityText(std::uint16_t flags);

} // namespace busproof::iec104
