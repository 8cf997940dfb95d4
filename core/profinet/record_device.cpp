#include "profinet/record_device.h"

namespace busproof::profinet {

ByteBuffer RecordDevice::answer(Bytes datagram)
{
    const auto packet = decodeRpc(datagram);
    const bool isLastCall = packet && m_lastCall == std::pair(packet->activity, packet->sequence);
    if (packet && packet->type == RpcPacket::Type::FragmentAck) {
        return isLastCall && packet->fragment + 1U < m_lastAnswer.size() ? m_lastAnswer[packet->fragment + 1U]
                                                                         : ByteBuffer();
    }
    if (!packet || packet->type != RpcPacket::Type::Request) {
        return {};
    }
    if (!isLastCall) {
        const auto whole = m_assembler.add(*packet);
        if (!whole) {
            return packet->wantsAck ? acknowledgementOf(*packet) : ByteBuffer();
        }
        const ByteBuffer body = serve(*whole);
        RpcPacket response = *whole;
        response.type = RpcPacket::Type::Response;
        response.body = body;
        m_lastCall = {packet->activity, packet->sequence};
        m_lastAnswer = datagramsOf(response);
    }
    return m_lastAnswer.front();
}

ByteBuffer RecordDevice::serve(const RpcPacket& request)
{
    constexpr std::uint32_t invalidIndex = 0x0080'B000;
    constexpr std::uint32_t accessDenied = 0x0080'B600;
    const Bytes blocks = argumentsOf(request).blocks;
    if (request.operation == Operation::Connect) {
        const auto connection = decodeConnect(blocks);
        if (!connection || !connection->isDeviceAccess) {
            return responseBody({}, 0xDB81'0104);
        }
        m_connection = connection->id;
        return responseBody(encodeConnect(*connection, device));
    }
    if (request.operation == Operation::Release) {
        m_connection.reset();
        return responseBody(encodeControl(Control::Release, connectionOf(blocks), true));
    }
    const bool isWrite = request.operation == Operation::Write;
    const std::vector<RecordAccess> asked = decodeRecords(blocks);
    RecordAccess record = asked.empty() ? RecordAccess() : asked.front();
    const auto held = records.find({record.place, record.index});
    std::uint32_t status = held == records.end() ? invalidIndex : 0;
    if ((request.operation != Operation::ReadImplicit && m_connection != record.connection) ||
        (isWrite && record.index >= identityIndex)) {
        status = accessDenied;
    }
    status |= status == 0 ? 0 : (0xDE00'0000 + (static_cast<std::uint32_t>(isWrite) << 24));
    if (status == 0 && isWrite) {
        held->second = copyOf(record.data);
    }
    record.data = status == 0 && !isWrite
                      ? Bytes(held->second).first(std::min<std::size_t>(held->second.size(), record.length))
                      : Bytes();
    record.length = isWrite ? record.length : 0;
    record.status = isWrite ? status : 0;
    return responseBody(
        encodeRecords(isWrite ? RecordBlock::WriteResponse : RecordBlock::ReadResponse, {&record, 1}),
        status);
}

} // namespace busproof::profinet
