#include "capture/endpoint.h"

#include <charconv>

namespace busproof {
namespace {

// RFC 5952: lower case, and the first longest run of two or more zero groups becomes "::".
std::string ipv6Text(const IpAddress& address)
{
    std::array<unsigned, 8> groups{};
    std::size_t runStart = groups.size();
    std::size_t runLength = 1;
    std::size_t zeros = 0;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        groups[index] = ((index < 4 ? address.high : address.low) >> (48 - (16 * (index % 4)))) & 0xFFFF;
        zeros = groups[index] == 0 ? zeros + 1 : 0;
        if (zeros > runLength) {
            runLength = zeros;
            runStart = index + 1 - zeros;
        }
    }
    std::string text;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (index == runStart) {
            text += "::";
            index += runLength - 1;
            continue;
        }
        if (!text.empty() && text.back() != ':') {
            text += ':';
        }
        std::array<char, 4> digits{};
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + 4, groups[index], 16).ptr);
    }
    return text;
}

} // namespace

std::string IpAddress::text() const
{
    if (isV6) {
        return ipv6Text(*this);
    }
    const auto octet = [this](int shift) { return std::to_string((low >> shift) & 0xFF); };
    return octet(24) + '.' + octet(16) + '.' + octet(8) + '.' + octet(0);
}

std::string Endpoint::text() const
{
    return (address.isV6 ? '[' + address.text() + ']' : address.text()) + ':' + std::to_string(port);
}

} // namespace busproof
