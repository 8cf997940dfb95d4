#include "fsoe/pdu.h"

#include "base/crc.h"

namespace busproof::fsoe {
namespace {

constexpr std::uint32_t polynomial = 0x39B7;

constexpr auto withThreeZeros = [] {
    std::array<std::uint16_t, 256> table{};
    for (std::size_t octet = 0; octet < table.size(); ++octet) {
        table[octet] = static_cast<std::uint16_t>(
            straightCrc<16, polynomial>(std::array<std::uint8_t, 4>{static_cast<std::uint8_t>(octet)}));
    }
    return table;
}();

constexpr std::uint16_t feed(std::uint16_t crc, unsigned octet)
{
    return static_cast<std::uint16_t>(crc << 8 ^ detail::straightCrcTable<16, polynomial>[crc >> 8] >> 16 ^
                                      withThreeZeros[octet & 0xFF]);
}

constexpr std::uint16_t feedWord(std::uint16_t crc, std::size_t word)
{
    return feed(feed(crc, word & 0xFF), word >> 8 & 0xFF);
}

std::uint16_t crcOfHeader(const Pdu& pdu, std::uint16_t inherited, SequenceNumber number)
{
    return feed(feedWord(feedWord(feedWord(0, inherited), pdu.connectionId()), number), pdu.octets[0]);
}

/// CRC_0 is linear in the number, so its two octets can be undone apart.
struct Inverse {
    explicit Inverse(bool hasTwoOctets)
    {
        for (unsigned number = 0; number <= 0xFFFF; ++number) {
            const std::uint16_t shorter = feedWord(feedWord(0, number), 0);
            const std::uint16_t crc = hasTwoOctets ? feed(shorter, 0) : shorter;
            if (crc <= 0xFF) {
                low[crc] = static_cast<SequenceNumber>(number);
            } else if ((crc & 0xFF) == 0) {
                high[crc >> 8] = static_cast<SequenceNumber>(number);
            }
        }
    }

    std::array<SequenceNumber, 256> low{};
    std::array<SequenceNumber, 256> high{};
};

} // namespace

std::string_view commandName(Command command)
{
    using enum Command;
    for (const auto& [known, name] : {std::pair{Reset, "Reset"},
                                      {Session, "Session"},
                                      {Connection, "Connection"},
                                      {Parameter, "Parameter"},
                                      {ProcessData, "ProcessData"},
                                      {FailSafeData, "FailSafeData"}}) {
        if (known == command) {
            return name;
        }
    }
    return "?";
}

std::uint16_t crcOf(Bytes octets, std::uint16_t start)
{
    for (const std::uint8_t octet : octets) {
        start = feed(start, octet);
    }
    return start;
}

ByteBuffer Pdu::data() const
{
    ByteBuffer all(dataSize());
    for (std::size_t index = 0; index < all.size(); ++index) {
        all[index] = dataAt(index);
    }
    return all;
}

std::uint16_t Pdu::crc0For(std::uint16_t inherited, SequenceNumber number) const
{
    return crcOf(octets.subspan(1, octets.size() == 6 ? 1 : 2), crcOfHeader(*this, inherited, number));
}

SequenceNumber Pdu::solve(std::uint16_t inherited) const
{
    static const std::array inverses{Inverse(false), Inverse(true)};
    const Inverse& inverse = inverses[octets.size() == 6 ? 0 : 1];
    const unsigned rest = crc0() ^ crc0For(inherited, 0);
    return inverse.low[rest & 0xFF] ^ inverse.high[rest >> 8];
}

std::size_t agreeingBlocks(Bytes octets)
{
    const Pdu all{octets};
    if (octets.size() < pduSize(4)) {
        return 1;
    }
    const std::uint16_t header = feedWord(all.wordAt(3) ^ feedWord(0, all.wordAt(1)), 0);
    std::size_t block = 1;
    while (pduSize(2 * (block + 1)) <= octets.size() &&
           all.wordAt(3 + (4 * block)) ==
               (header ^ feedWord(feedWord(0, block), all.wordAt(1 + (4 * block))))) {
        ++block;
    }
    return block;
}

bool Pdu::agreesWithItself() const
{
    return 2 * agreeingBlocks(octets) >= dataSize();
}

ByteBuffer encodePdu(Command command, Bytes data, std::uint16_t connectionId, std::uint16_t inherited,
                     SequenceNumber number)
{
    const std::uint16_t header = feed(feedWord(feedWord(feedWord(0, inherited), connectionId), number),
                                      static_cast<unsigned>(command));
    ByteWriter writer;
    writer.u8(static_cast<unsigned>(command));
    for (std::size_t block = 0; 2 * block < data.size(); ++block) {
        const Bytes part = data.subspan(2 * block, std::min<std::size_t>(data.size(), 2));
        writer.append(part).u16le(crcOf(part, block == 0 ? header : feedWord(header, block)));
    }
    return writer.u16le(connectionId).bytes();
}

} // namespace busproof::fsoe
