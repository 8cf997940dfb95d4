// The ASDU codec, the same for every type and every role.
#pragma once

#include "base/bytes.h"
#include "base/monitor.h"
#include "base/result.h"
#include "iec104/asdu_types.h"

namespace busproof::iec104 {

inline constexpr std::size_t asduHeaderSize = 6;
inline constexpr std::size_t addressSize = 3;
inline constexpr std::size_t longestAsdu = 249;
inline constexpr std::uint16_t broadcastAddress = 0xFFFF;

struct AsduHeader {
    std::uint8_t type = 0;
    std::uint8_t cause = 0;
    std::uint16_t commonAddress = 0;
    std::uint8_t originator = 0;
    bool sequence = false; ///< SQ: one address, counted up for each further object.
    bool negative = false;
    bool test = false;

    bool operator==(const AsduHeader&) const = default;
};

struct InformationObject {
    std::uint32_t address = 0;
    std::array<std::uint64_t, mostElements>
        elements{}; ///< In the type's order, each with its first octet lowest.
    Bytes segment;  ///< Type 125 only.
};

/// An ASDU whose length has been checked. It points into the octets that it was decoded from.
struct AsduView {
    AsduHeader header;
    std::size_t count = 0;
    const AsduType* type = nullptr; ///< Null if the layout of its objects is not known.
    Bytes body;

    /// How many objects object() can give.
    std::size_t objectCount() const { return type != nullptr ? count : 0; }
    InformationObject object(std::size_t index) const;

    /// Where in `body` the object's first element lies.
    std::size_t elementsOffset(std::size_t index) const;
};

/// Reads the header alone; `body` is unchecked.
AsduView decodeAsduHeader(Bytes octets);

/// The length that the header calls for, if the type fixes it.
std::optional<std::size_t> expectedBodySize(const AsduView& asdu);

tl::expected<AsduView, Phrase> decodeAsdu(Bytes octets);

/// Fails on an unknown type, on objects that do not fit one ASDU, and on a sequence with a hole.
Result<ByteBuffer> encodeAsdu(const AsduHeader& header, std::span<const InformationObject> objects);

/// The object's value, quality and time. `type` and `cause` are left to the caller.
Reading readingOf(const AsduType& type, const InformationObject& object);

/// The reverse of readingOf(). Qualifiers are left 0.
InformationObject objectOf(const AsduType& type, std::uint32_t address, const Reading& reading);

/// The S/E bit of a command or set point.
bool isSelect(const AsduType& type, const InformationObject& object);

} // namespace busproof::iec104
