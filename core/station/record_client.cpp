#include "station/record_client.h"

#include <QDeadlineTimer>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QUdpSocket>
#include <QUuid>

namespace busproof::station {

using namespace profinet;

namespace {

Uuid randomUuid()
{
    Uuid uuid{};
    std::ranges::copy(bytesOf(QUuid::createUuid().toRfc4122()), uuid.begin());
    return uuid;
}

QByteArray datagramOf(Bytes octets)
{
    return {reinterpret_cast<const char*>(octets.data()), std::ssize(octets)};
}

} // namespace

RecordClient::RecordClient(RecordTarget target, Progress progress)
    : m_target(std::move(target)),
      m_progress(std::move(progress)),
      m_socket(std::make_unique<QUdpSocket>()),
      m_activity(randomUuid())
{
    m_socket->setProxy(QNetworkProxy::NoProxy);
}

RecordClient::~RecordClient() = default;

ByteBuffer RecordClient::awaitDatagram()
{
    for (const QDeadlineTimer limit(1000);
         !limit.hasExpired() && (m_socket->hasPendingDatagrams() ||
                                 m_socket->waitForReadyRead(static_cast<int>(limit.remainingTime())));) {
        const QNetworkDatagram datagram = m_socket->receiveDatagram();
        const QByteArray octets = datagram.data();
        const auto packet = decodeRpc(bytesOf(octets));
        if (packet && packet->activity == m_activity && packet->sequence == m_sequence &&
            datagram.senderAddress().isEqual(QHostAddress(m_target.address.host))) {
            // A device answers from a port of its own, and expects the rest there.
            m_target.address.port = static_cast<std::uint16_t>(datagram.senderPort());
            return copyOf(bytesOf(octets));
        }
    }
    return {};
}

Result<ByteBuffer> RecordClient::exchange(const std::vector<ByteBuffer>& datagrams)
{
    constexpr int mostTries = 3;
    constexpr int mostDatagrams = 20'000;
    RpcAssembler assembler;
    std::size_t sent = 0;
    ByteBuffer last = datagrams.front();
    bool sends = true;
    for (int tries = 0, count = 0; tries < mostTries && count < mostDatagrams && carryOn(m_progress, 0);
         ++count) {
        if (sends && m_socket->writeDatagram(datagramOf(last), QHostAddress(m_target.address.host),
                                             m_target.address.port) < 0) {
            return failure(m_socket->errorString());
        }
        const ByteBuffer octets = awaitDatagram();
        const auto packet = decodeRpc(octets);
        tries = packet ? 0 : tries + 1;
        sends = !packet;
        if (packet && (packet->type == RpcPacket::Type::Fault || packet->type == RpcPacket::Type::Reject)) {
            return failure(Tr::tr("the call was rejected; are the vendor id, device id and instance right?"));
        }
        if (packet && packet->type == RpcPacket::Type::FragmentAck && packet->fragment == sent &&
            sent + 1 < datagrams.size()) {
            last = datagrams[++sent];
            sends = true;
        } else if (packet && packet->type == RpcPacket::Type::Response) {
            if (const auto whole = assembler.add(*packet)) {
                const auto [status, blocks] = argumentsOf(*whole);
                return status == 0 ? Result<ByteBuffer>(copyOf(blocks))
                                   : failure(Tr::tr("refused with %1").arg(hexText(status, 8)));
            }
            last = acknowledgementOf(*packet);
            sends = packet->wantsAck;
        }
    }
    return failure(Tr::tr("no answer"));
}

Result<ByteBuffer> RecordClient::call(Operation operation, Bytes blocks, std::size_t room)
{
    const ByteBuffer body = requestBody(blocks, room);
    const QString name = m_target.address.host;
    auto answer = exchange(datagramsOf({.operation = operation,
                                        .object = m_target.object,
                                        .activity = m_activity,
                                        .sequence = m_sequence,
                                        .body = body}));
    ++m_sequence;
    return answer
               ? answer
               : failure(Tr::tr("%1, %2").arg(name, operationName(operation).text()), answer.error().message);
}

Result<ByteBuffer> RecordClient::read(std::uint16_t index, std::size_t most)
{
    const RecordAccess request{m_connection, static_cast<std::uint16_t>(m_sequence),
                               m_target.api, m_target.place,
                               index,        static_cast<std::uint32_t>(most)};
    return call(m_connection == Uuid() ? Operation::ReadImplicit : Operation::Read,
                encodeRecords(RecordBlock::ReadRequest, {&request, 1}), most + 64)
        .and_then([&](const ByteBuffer& blocks) -> Result<ByteBuffer> {
            const std::vector<RecordAccess> records = decodeRecords(blocks);
            return records.size() == 1 && records.front().index == index
                       ? Result<ByteBuffer>(copyOf(records.front().data))
                       : failure(m_target.address.host,
                                 Tr::tr("the answer does not hold record %1").arg(index));
        });
}

Result<Identity> RecordClient::identity()
{
    auto record = read(identityIndex, 256);
    if (!record && record.error().message.contains("0x")) {
        const RecordTarget asked = m_target;
        m_target.api = 0;
        m_target.place = {0, 1};
        record = read(identityIndex, 256);
        m_target.api = asked.api;
        m_target.place = asked.place;
    }
    return record.and_then([&](const ByteBuffer& octets) {
        const auto decoded = Identity::decode(octets);
        return decoded ? Result<Identity>(*decoded)
                       : failure(m_target.address.host, Tr::tr("its I&M 0 record cannot be understood"));
    });
}

Result<ByteBuffer> RecordClient::writeAndReadBack(std::uint16_t index, Bytes data)
{
    constexpr std::size_t smallAnswer = 1024;
    constexpr MacAddress localAddress = 0x0200'0000'0001;
    const Connection connection{randomUuid(), true, localAddress, "busproof"};
    return call(Operation::Connect, encodeConnect(connection, controller), smallAnswer)
        .and_then([&](const ByteBuffer&) {
            m_connection = connection.id;
            const RecordAccess request{.connection = m_connection,
                                       .api = m_target.api,
                                       .place = m_target.place,
                                       .index = index,
                                       .data = data};
            auto readBack =
                call(Operation::Write, encodeRecords(RecordBlock::WriteRequest, {&request, 1}), smallAnswer)
                    .and_then([&](const ByteBuffer&) { return read(index, data.size()); });
            // If this is lost, the device drops the connection by its own time-out.
            std::ignore =
                call(Operation::Release,
                     encodeControl(Control::Release, std::exchange(m_connection, {}), false), smallAnswer);
            return readBack;
        });
}

Result<> serveRecords(RecordDevice& device, const NetworkAddress& address,
                      const std::function<void(const NetworkAddress&)>& onListening,
                      const std::function<bool()>& goesOn)
{
    QUdpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    if (QHostAddress(address.host).isNull() || !socket.bind(QHostAddress(address.host), address.port)) {
        return failure(address.text(), Tr::tr("cannot listen there: %1").arg(socket.errorString()));
    }
    onListening({address.host, socket.localPort()});
    while (goesOn()) {
        if (socket.hasPendingDatagrams() || socket.waitForReadyRead(100)) {
            const QNetworkDatagram datagram = socket.receiveDatagram();
            if (const ByteBuffer answer = device.answer(bytesOf(datagram.data())); !answer.empty()) {
                socket.writeDatagram(datagram.makeReply(datagramOf(answer)));
            }
        }
    }
    return {};
}

} // namespace busproof::station
