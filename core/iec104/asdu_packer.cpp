#include "iec104/asdu_packer.h"

#include <QtEndian>

namespace busproof::iec104 {

void AsduPacker::begin(const AsduHeader& header, std::size_t longest)
{
    m_header = header;
    m_type = findType(header.type);
    m_header.sequence = header.sequence && m_type->allowsSequence();
    m_longest = std::min(longest, longestAsdu);
    m_size = m_count = 0;
    put(header.type, 2);
    put(header.cause, 1);
    put(header.originator, 1);
    put(header.commonAddress, 2);
}

// All eight octets are written, which is quicker; the buffer is that much longer.
void AsduPacker::put(std::uint64_t value, std::size_t size)
{
    qToLittleEndian<quint64>(value, m_octets.data() + m_size);
    m_size += size;
}

bool AsduPacker::hasRoomFor(std::uint32_t address) const
{
    if (m_count == 0) {
        return true;
    }
    return m_header.sequence
               ? m_count < 127 && address == m_lastAddress + 1 && m_size + m_type->size <= m_longest
               : m_size + addressSize + m_type->size <= m_longest;
}

void AsduPacker::add(std::uint32_t address, const Reading& reading)
{
    if (m_count++ == 0 || !m_header.sequence) {
        put(address, addressSize);
    }
    m_lastAddress = address;
    const InformationObject object = objectOf(*m_type, address, reading);
    for (std::size_t index = 0; index < m_type->elementCount; ++index) {
        put(object.elements[index], layoutOf(m_type->elementStore[index]).size);
    }
}

Bytes AsduPacker::bytes()
{
    m_octets[1] = static_cast<std::uint8_t>((m_header.sequence ? 0x80 : 0) | m_count);
    return {m_octets.data(), m_size};
}

} // namespace busproof::iec104
