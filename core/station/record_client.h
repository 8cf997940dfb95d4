// Reads and writes one PROFINET device's records by RPC on UDP. Each call blocks, for a few seconds at most.
#pragma once

#include "base/network.h"
#include "base/progress.h"
#include "profinet/record_device.h"

#include <memory>

class QUdpSocket;

namespace busproof::station {

struct RecordTarget {
    NetworkAddress address;
    profinet::Uuid object{};
    std::uint32_t api = 0;
    profinet::SubmodulePlace place;
};

class RecordClient {
public:
    explicit RecordClient(RecordTarget target, Progress progress = {});
    Q_DISABLE_COPY_MOVE(RecordClient)
    ~RecordClient();

    /// Without a connection, this is an implicit read.
    Result<ByteBuffer> read(std::uint16_t index, std::size_t most);
    /// The submodule's own, or else that of the device's first.
    Result<profinet::Identity> identity();
    /// Opens a device-access connection, writes, reads back, and releases it.
    Result<ByteBuffer> writeAndReadBack(std::uint16_t index, Bytes data);

private:
    /// Gives the blocks of the response.
    Result<ByteBuffer> call(profinet::Operation operation, Bytes blocks, std::size_t room);
    Result<ByteBuffer> exchange(const std::vector<ByteBuffer>& datagrams);
    /// The next datagram of the present call, or an empty one after a second.
    ByteBuffer awaitDatagram();

    RecordTarget m_target;
    Progress m_progress;
    std::unique_ptr<QUdpSocket> m_socket;
    profinet::Uuid m_activity;
    profinet::Uuid m_connection{};
    std::uint32_t m_sequence = 0;
};

/// Answers on UDP until `goesOn` says no. `onListening` gets the address.
Result<> serveRecords(profinet::RecordDevice& device, const NetworkAddress& address,
                      const std::function<void(const NetworkAddress&)>& onListening,
                      const std::function<bool()>& goesOn);

} // namespace busproof::station
