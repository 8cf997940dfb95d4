// Fetches one file from an outstation, section by section, and verifies lengths and checksums.
#pragma once

#include "base/result.h"
#include "iec104/asdu.h"

namespace busproof::telecontrol {

class FileFetch {
public:
    FileFetch(std::uint16_t station, std::uint32_t address, std::uint16_t name)
        : m_station(station), m_address(address), m_name(name)
    {}

    /// The ASDU that begins it.
    ByteBuffer select() const;

    struct Turn {
        ByteBuffer reply; ///< May be empty.
        std::optional<Result<ByteBuffer>> end;
    };
    /// It is of type 120 to 125.
    Turn receive(const iec104::AsduView& received);

private:
    ByteBuffer asdu(std::uint8_t type, std::uint64_t section, std::uint64_t qualifier) const;
    Turn finishPart(const iec104::InformationObject& last);

    std::uint16_t m_station;
    std::uint32_t m_address;
    std::uint16_t m_name;
    ByteBuffer m_content;
    std::optional<std::size_t> m_length;
    std::size_t m_sectionStart = 0;
    std::size_t m_sectionLength = 0;
};

} // namespace busproof::telecontrol
