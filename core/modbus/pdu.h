// The PDU codec: a function code and its fields, the same over TCP and RTU.
#pragma once

#include "base/bytes.h"
#include "modbus/functions.h"

#include <tl/expected.hpp>

#include <optional>

namespace busproof::modbus {

struct Range {
    std::uint16_t address = 0;
    std::uint16_t count = 0;

    bool operator==(const Range&) const = default;
};

/// A request or an answer. It points into the octets that it was decoded from.
struct Pdu {
    std::uint8_t function = 0; ///< Without the exception bit.
    std::optional<std::uint8_t> exception;
    std::optional<Range> read; ///< Requests only: an answer does not say what it holds.
    std::optional<Range> write;
    Bytes data; ///< The values as they lie on the wire, or the body of an opaque function.
};

tl::expected<Pdu, Phrase> decodePdu(Bytes octets, Side sender);
ByteBuffer encodePdu(const Pdu& pdu, Side sender);

/// How many octets `count` values of the table take.
constexpr std::size_t dataSize(Table table, std::size_t count)
{
    return holdsBits(table) ? (count + 7) / 8 : 2 * count;
}

/// A register, or 0 or 1 for a bit.
std::uint16_t valueAt(const Function& function, Bytes data, std::size_t index);

} // namespace busproof::modbus
