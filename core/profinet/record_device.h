// A simulated device's RPC side: it has records, and takes one device-access connection.
#pragma once

#include "profinet/blocks.h"

#include <deque>

namespace busproof::profinet {

class RecordDevice {
public:
    /// By place and index. Those from the identity's index upwards cannot be written.
    std::map<std::pair<SubmodulePlace, std::uint16_t>, ByteBuffer> records;

    /// The datagram to send back; empty for none.
    ByteBuffer answer(Bytes datagram);

private:
    ByteBuffer serve(const RpcPacket& request);

    RpcAssembler m_assembler;
    std::optional<Uuid> m_connection;
    std::optional<std::pair<Uuid, std::uint32_t>> m_lastCall;
    std::vector<ByteBuffer> m_lastAnswer;
};

} // namespace busproof::profinet
