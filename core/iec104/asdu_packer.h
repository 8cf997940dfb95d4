// Fills an ASDU with as many values as fit, in place. For senders of many values; see encodeAsdu() for the
// rest.
#pragma once

#include "iec104/asdu.h"

namespace busproof::iec104 {

class AsduPacker {
public:
    /// The type must be known. One object fits whatever `longest` is.
    void begin(const AsduHeader& header, std::size_t longest);

    bool hasRoomFor(std::uint32_t address) const;
    void add(std::uint32_t address, const Reading& reading);

    const AsduHeader& header() const { return m_header; }
    bool isEmpty() const { return m_count == 0; }
    /// Valid until the next begin().
    Bytes bytes();

private:
    void put(std::uint64_t value, std::size_t size);

    AsduHeader m_header;
    const AsduType* m_type = nullptr;
    std::array<std::uint8_t, longestAsdu + sizeof(std::uint64_t)> m_octets{};
    std::size_t m_size = 0;
    std::size_t m_longest = 0;
    std::size_t m_count = 0;
    std::uint32_t m_lastAddress = 0;
};

} // namespace busproof::iec104
