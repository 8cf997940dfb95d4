// The blocks of PROFINET's calls: connecting, records, control, and a module's identity.
#pragma once

#include "base/frame_monitor.h"
#include "profinet/rpc.h"

namespace busproof::profinet {

inline constexpr Side controller = Side::A;
inline constexpr Side device = Side::B;
inline constexpr PerSide<Phrase> roles{Tr::phrase("controller"), Tr::phrase("device")};

struct SubmodulePlace {
    std::uint16_t slot = 0;
    std::uint16_t subslot = 0;

    auto operator<=>(const SubmodulePlace&) const = default;
};

/// Where a submodule's data lies in one side's cyclic data. Its provider status follows it.
struct DataPlace {
    std::optional<std::uint16_t> offset;
    std::uint16_t length = 0;
};

struct Submodule {
    std::uint32_t api = 0;
    std::uint32_t moduleIdent = 0;
    std::uint32_t ident = 0;
    PerSide<DataPlace> data; ///< By who sends it: the controller sends outputs.
};

struct CyclicRelation {
    std::uint16_t frameId = 0;
    std::uint16_t dataLength = 0;
    std::uint32_t cycleTicks = 0; ///< Of 31.25 µs.
    std::uint16_t watchdogFactor = 0;
};

/// A connect request, or what its response adds.
struct Connection {
    Uuid id{};
    bool isDeviceAccess = false; ///< For records alone.
    MacAddress mac = 0;          ///< Of its sender, as is `name`.
    std::string name;
    PerSide<CyclicRelation> cyclic;
    std::map<SubmodulePlace, Submodule> submodules;
};

/// Nothing without an AR block.
std::optional<Connection> decodeConnect(Bytes blocks);
/// A request from the controller, a response from the device.
ByteBuffer encodeConnect(const Connection& connection, Side sender);

inline constexpr std::uint16_t identityIndex = 0xAFF0;

struct RecordAccess {
    Uuid connection{};
    std::uint16_t sequence = 0;
    std::uint32_t api = 0;
    SubmodulePlace place;
    std::uint16_t index = 0;
    std::uint32_t length = 0; ///< In a read request, the most that is wanted.
    std::uint32_t status = 0; ///< Of a write response.
    Bytes data;
};

enum class RecordBlock : std::uint16_t {
    WriteRequest = 0x0008,
    ReadRequest = 0x0009,
    WriteResponse = 0x8008,
    ReadResponse = 0x8009
};

/// A multiple write gives each of its records.
std::vector<RecordAccess> decodeRecords(Bytes blocks);
/// Several make a multiple write.
ByteBuffer encodeRecords(RecordBlock kind, std::span<const RecordAccess> records);

enum class Control : std::uint16_t { ParametersEnd = 0x0110, ApplicationReady = 0x0112, Release = 0x0114 };
ByteBuffer encodeControl(Control kind, const Uuid& connection, bool isResponse);
/// Of a control, release, read or write block.
Uuid connectionOf(Bytes blocks);

/// I&M 0.
struct Identity {
    std::uint16_t vendor = 0;
    std::string orderNumber;
    std::string serialNumber;

    static std::optional<Identity> decode(Bytes record);
    ByteBuffer encode() const;
};

/// Calls `take(type, content)` for each whole block; `content` follows the version.
void forEachBlock(Bytes blocks, const std::function<void(std::uint16_t, ByteReader)>& take);
ByteBuffer blockOf(std::uint16_t type, const ByteWriter& content);
/// With anything but printable ASCII replaced, as it is shown to people.
std::string nameOf(Bytes octets);

} // namespace busproof::profinet
