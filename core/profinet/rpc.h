// Connectionless DCE RPC as PROFINET uses it on UDP, with its fragments.
#pragma once

#include "base/bytes.h"
#include "base/text.h"

#include <array>
#include <map>

namespace busproof::profinet {

inline constexpr std::uint16_t rpcPort = 34964;
inline constexpr std::size_t rpcHeaderSize = 80;

/// In the order in which it is written down.
using Uuid = std::array<std::uint8_t, 16>;

enum class Operation : std::uint8_t { Connect, Release, Read, Write, Control, ReadImplicit };
Phrase operationName(Operation operation);

/// Names the device or controller that a call is for.
Uuid objectUuid(std::uint16_t vendor, std::uint16_t deviceId, std::uint16_t instance);

struct RpcPacket {
    enum class Type : std::uint8_t {
        Request = 0,
        Response = 2,
        Fault = 3,
        Working = 4,
        Reject = 6,
        FragmentAck = 9
    };

    Type type = Type::Request;
    Operation operation{};
    Uuid object{};
    Uuid activity{};
    std::uint32_t sequence = 0;
    bool isToController = false; ///< The device calls, as for "application ready".
    bool isLittleEndian = true;
    bool isFragment = false;
    bool isLastFragment = false;
    bool wantsAck = false;
    std::uint16_t fragment = 0;
    Bytes body;
};

/// Nothing unless it is RPC with one of PROFINET's interfaces.
std::optional<RpcPacket> decodeRpc(Bytes datagram);
ByteBuffer encodeRpc(const RpcPacket& packet);
/// One datagram, or fragments that each fit an Ethernet frame.
std::vector<ByteBuffer> datagramsOf(RpcPacket whole);
ByteBuffer acknowledgementOf(RpcPacket fragment);

/// What the body of a whole request or response holds.
struct RpcArguments {
    std::uint32_t status = 0; ///< Of a response; 0 is good.
    Bytes blocks;
};
RpcArguments argumentsOf(const RpcPacket& whole);
/// `room` is how long the answer's blocks may be.
ByteBuffer requestBody(Bytes blocks, std::size_t room);
ByteBuffer responseBody(Bytes blocks, std::uint32_t status = 0);

/// Takes fragments in any order, and repeated ones.
class RpcAssembler {
public:
    /// The whole message once it is complete. It holds until the next call, or as long as `packet` does.
    std::optional<RpcPacket> add(const RpcPacket& packet);

private:
    struct Partial {
        std::map<std::uint16_t, ByteBuffer> fragments;
        std::optional<std::uint16_t> last;
    };

    std::map<std::tuple<Uuid, std::uint32_t, RpcPacket::Type>, Partial> m_partials;
    std::size_t m_held = 0;
    ByteBuffer m_whole;
};

} // namespace busproof::profinet
