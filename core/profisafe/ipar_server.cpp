#include "profisafe/ipar_server.h"

#include "profisafe/crcs.h"

namespace busproof::profisafe {

namespace {

constexpr std::size_t largestProfibusRecord = 240;
constexpr std::size_t largestProfibusSegment = 234;
/// The standard sets the server no time; this is long for one record and short beside the device's patience.
constexpr Duration transferPatience = std::chrono::seconds(30);

bool isSegmented(const IParRequest& request)
{
    return request.service == IParService::SegmentedSave || request.service == IParService::SegmentedRestore;
}

} // namespace

tl::unexpected<Error> IParServer::giveUp(const QString& why)
{
    m_request.reset();
    return failure(Tr::tr("F-address %1").arg(m_address), why);
}

IParServer::Next IParServer::notify(std::uint16_t address, const IParRequest& request, Duration now)
{
    if (m_request && address != m_address) {
        return failure(Tr::tr("F-address %1").arg(address), Tr::tr("the server is busy with another"));
    }
    m_address = address;
    if (request.service < IParService::Save || request.service > IParService::SegmentedRestore) {
        return giveUp(Tr::tr("the request type %1 is not known").arg(static_cast<int>(request.service)));
    }
    if (request.size > largestIParBlock || (request.isSave() && request.size < 4) ||
        (isSegmented(request) && request.largestSegment == 0)) {
        return giveUp(Tr::tr("a block has 4 to %1 octets, and a segment at least 1").arg(largestIParBlock));
    }
    auto block = request.isSave() ? ByteBuffer() : m_store.latest(address);
    if (!block) {
        return giveUp(block.error().message);
    }
    m_block = std::move(*block);
    m_block.resize(
        std::min<std::size_t>(m_block.size(), request.size == 0 ? largestIParBlock : request.size));
    m_request = request;
    m_done = m_segments = 0;
    return nextTransfer(now);
}

IParServer::Next IParServer::nextTransfer(Duration now)
{
    const IParRequest& request = *m_request;
    const std::size_t left = (request.isSave() ? request.size : m_block.size()) - m_done;
    m_inTransfer = isSegmented(request)
                       ? std::min({left, std::size_t{request.largestSegment}, largestProfibusSegment})
                       : left;
    m_deadline = now + transferPatience;
    return IParTransfer{!request.isSave(), request.index, m_inTransfer,
                        isSegmented(request) ? std::optional(++m_segments) : std::nullopt,
                        request.isSave() ? ByteBuffer()
                                         : copyOf(Bytes(m_block).subspan(m_done, m_inTransfer))};
}

IParServer::Next IParServer::answered(const Result<ByteBuffer>& answer, Duration now)
{
    if (!m_request) {
        return std::nullopt;
    }
    const bool isSave = m_request->isSave();
    if (!answer || (isSave && answer->size() != m_inTransfer)) {
        return giveUp(answer ? Tr::tr("%1 octets came instead of %2").arg(answer->size()).arg(m_inTransfer)
                             : answer.error().message);
    }
    m_done += m_inTransfer;
    if (isSave) {
        m_block.insert(m_block.end(), answer->begin(), answer->end());
    }
    if (m_done < (isSave ? m_request->size : m_block.size())) {
        return nextTransfer(now);
    }
    m_request.reset();
    const Result<> kept = isSave ? m_store.keep(m_address, m_block) : Result<>();
    return kept ? Next(std::nullopt) : giveUp(kept.error().message);
}

Result<> IParServer::advance(Duration now)
{
    return m_request && now >= m_deadline ? giveUp(Tr::tr("the device did not answer")) : Result<>();
}

std::uint32_t IParDevice::signatureOf(Bytes block)
{
    return std::max(crc32(block), 1U);
}

IParRequest IParDevice::ask(bool isSave, std::size_t size, Duration now)
{
    const bool segments = m_largestSegment != 0 && size > largestProfibusRecord;
    m_count = m_largestSegment == 0 ? 0 : static_cast<std::uint8_t>((m_count % 15) + 1);
    m_incoming.clear();
    m_deadline = now + iParPatience;
    const auto service = static_cast<IParService>(
        static_cast<int>(isSave ? IParService::Save : IParService::Restore) + (segments ? 1 : 0));
    return m_asked.emplace(IParRequest{
        service, m_count, static_cast<std::uint32_t>(m_largestSegment == 0 ? size : m_largestSegment),
        m_index, static_cast<std::uint32_t>(size)});
}

IParRequest IParDevice::commission(ByteBuffer block, Duration now)
{
    m_block = std::move(block);
    m_diagnosis = 0;
    return ask(true, m_block.size(), now);
}

std::optional<IParRequest> IParDevice::start(std::uint32_t iParCrc, std::uint32_t size, Duration now)
{
    m_expected = iParCrc;
    m_hasRetried = false;
    return fits() ? std::nullopt : std::optional(ask(false, size, now));
}

Result<ByteBuffer> IParDevice::serve(const IParTransfer& transfer)
{
    if (!m_asked || transfer.index != m_index || transfer.isWrite == m_asked->isSave()) {
        return failure(Tr::tr("the device has not asked for this"));
    }
    if (!transfer.isWrite) {
        const Bytes rest = Bytes(m_block).subspan(m_incoming.size());
        const Bytes part = rest.first(std::min(rest.size(), transfer.length));
        m_incoming.insert(m_incoming.end(), part.begin(), part.end());
        m_asked = part.size() == rest.size() ? std::nullopt : m_asked;
        return copyOf(part);
    }
    m_incoming.insert(m_incoming.end(), transfer.data.begin(), transfer.data.end());
    if (!transfer.segment || m_incoming.size() >= m_asked->size ||
        transfer.data.size() < std::min<std::size_t>(m_largestSegment, largestProfibusSegment)) {
        m_asked.reset();
        m_block = std::exchange(m_incoming, {});
        m_diagnosis = fits() ? 0 : 0x4B;
    }
    return ByteBuffer();
}

std::optional<IParRequest> IParDevice::advance(Duration now)
{
    if (!m_asked || now < m_deadline) {
        return std::nullopt;
    }
    if (!m_asked->isSave() && !std::exchange(m_hasRetried, true)) {
        return ask(false, m_asked->size, now);
    }
    m_diagnosis = m_asked->isSave() ? 0x49 : 0x4A;
    m_asked.reset();
    return std::nullopt;
}

} // namespace busproof::profisafe
