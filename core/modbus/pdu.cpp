#include "modbus/pdu.h"

#include "modbus/roles.h"

namespace busproof::modbus {
namespace {

Range readRange(ByteReader& reader)
{
    return {reader.u16be(), reader.u16be()};
}

void writeRange(ByteWriter& writer, const std::optional<Range>& range)
{
    if (range) {
        writer.u16be(range->address).u16be(range->count);
    }
}

bool hasRightLength(PduLength length, Bytes octets)
{
    return octets.size() >= length.fixed &&
           octets.size() == std::size_t{length.fixed} + (length.counted ? octets[length.fixed - 1] : 0);
}

} // namespace

tl::expected<Pdu, Phrase> decodePdu(Bytes octets, Side sender)
{
    ByteReader reader(octets);
    const std::uint8_t code = reader.u8();
    Pdu pdu{.function = static_cast<std::uint8_t>(code & ~exceptionBit), .data = reader.rest()};
    if (code == 0 || (code != pdu.function && sender == client)) {
        return tl::unexpected(Tr::phrase("the function code is not between 1 and 127"));
    }
    if (code != pdu.function) {
        if (pdu.data.size() != 1) {
            return tl::unexpected(Tr::phrase("an exception answer holds exactly one octet, its code"));
        }
        return Pdu{.function = pdu.function, .exception = reader.u8()};
    }
    const Function* function = findFunction(code);
    if (function == nullptr || function->access == Access::Opaque) {
        return pdu;
    }
    const PduLength length = function->length[sender];
    if (!hasRightLength(length, octets)) {
        return tl::unexpected(length.counted ? Tr::phrase("the byte count does not fit the frame's length")
                                             : Tr::phrase("the frame's length does not fit its function"));
    }
    const Access access = function->access;
    if (sender == client && (access == Access::Read || access == Access::ReadWrite)) {
        pdu.read = readRange(reader);
    }
    if (access == Access::WriteOne) {
        pdu.write = Range{reader.u16be(), 1};
    } else if (access == Access::WriteMany || (access == Access::ReadWrite && sender == client)) {
        pdu.write = readRange(reader);
    }
    reader.skip(length.counted ? 1 : 0);
    pdu.data = reader.rest();
    if (length.counted && pdu.write && pdu.data.size() != dataSize(function->table, pdu.write->count)) {
        return tl::unexpected(Tr::phrase("the byte count does not fit the number of values"));
    }
    return pdu;
}

ByteBuffer encodePdu(const Pdu& pdu, Side sender)
{
    ByteWriter writer;
    if (pdu.exception) {
        return writer.u8(pdu.function | exceptionBit).u8(*pdu.exception).bytes();
    }
    writer.u8(pdu.function);
    const Function* function = findFunction(pdu.function);
    if (function != nullptr && function->access == Access::WriteOne) {
        writer.u16be(pdu.write.value_or(Range{}).address);
    } else if (function != nullptr && function->access != Access::Opaque) {
        writeRange(writer, pdu.read);
        writeRange(writer, pdu.write);
        if (function->length[sender].counted) {
            writer.u8(pdu.data.size());
        }
    }
    return writer.append(pdu.data).bytes();
}

std::uint16_t valueAt(const Function& function, Bytes data, std::size_t index)
{
    ByteReader reader(data);
    if (!holdsBits(function.table)) {
        reader.skip(2 * index);
        return reader.u16be();
    }
    if (function.access == Access::WriteOne) {
        return reader.u16be() != 0 ? 1 : 0; // FF00 is on.
    }
    reader.skip(index / 8);
    return (reader.u8() >> (index % 8)) & 1;
}

} // namespace busproof::modbus
