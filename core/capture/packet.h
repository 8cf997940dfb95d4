// One captured packet, and the link types that can be decoded.
#pragma once

#include "base/bytes.h"
#include "base/timestamp.h"

#include <optional>

namespace busproof {

/// The LINKTYPE_ numbers of capture files. Any other number may be held too.
enum class LinkType : std::uint16_t {
    Null = 0,
    Ethernet = 1,
    RawIp = 101,
    Loop = 108,
    LinuxCooked = 113,
    RawIpv4 = 228,
    RawIpv6 = 229,
    LinuxCooked2 = 276,
};

constexpr bool isSupported(LinkType type)
{
    using enum LinkType;
    return type == Null || type == Ethernet || type == RawIp || type == Loop || type == LinuxCooked ||
           type == RawIpv4 || type == RawIpv6 || type == LinuxCooked2;
}

/// Raw IP is also found under the numbers that systems use for it internally.
constexpr LinkType linkTypeFromNumber(int number)
{
    return number == 12 || number == 14 ? LinkType::RawIp : static_cast<LinkType>(number);
}

struct Packet {
    Moment at;
    LinkType linkType = LinkType::Ethernet;
    Bytes bytes; ///< Valid until the next packet is read.
    std::uint32_t wireLength = 0;
    int file = 0; ///< Index among the files being merged.
    PacketNumber numberInFile = 0;
    int interfaceIndex = 0; ///< Among those of a pcapng file.
};

} // namespace busproof
