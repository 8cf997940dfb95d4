// The iPar-server, and a device's side of it. Neither does any I/O, nor knows which bus carries it.
#pragma once

#include "base/result.h"
#include "base/text.h"
#include "profisafe/ipar_codec.h"

namespace busproof::profisafe {

class IParStore {
public:
    virtual ~IParStore() = default;

    /// Empty if there is none.
    virtual Result<ByteBuffer> latest(std::uint16_t address) = 0;
    /// All of it, or nothing.
    virtual Result<> keep(std::uint16_t address, Bytes block) = 0;
};

/// Serves one request at a time, as the standard's does.
class IParServer {
public:
    explicit IParServer(IParStore& store) : m_store(store) {}

    /// Each gives the transfer to make next. Nothing means that it is idle again; an error is a diagnosis.
    using Next = Result<std::optional<IParTransfer>>;

    Next notify(std::uint16_t address, const IParRequest& request, Duration now);
    /// The data that was read, or none after a write.
    Next answered(const Result<ByteBuffer>& answer, Duration now);
    Result<> advance(Duration now);

    bool isBusy() const { return m_request.has_value(); }

private:
    Next nextTransfer(Duration now);
    tl::unexpected<Error> giveUp(const QString& why);

    IParStore& m_store;
    std::optional<IParRequest> m_request;
    std::uint16_t m_address = 0;
    ByteBuffer m_block;
    std::size_t m_done = 0;
    std::size_t m_inTransfer = 0;
    std::uint32_t m_segments = 0;
    Duration m_deadline{};
};

class IParDevice {
public:
    /// With a `largestSegment` it is on PROFIBUS, and segments what is longer than one record there.
    IParDevice(std::uint16_t index, std::uint32_t largestSegment)
        : m_index(index), m_largestSegment(largestSegment)
    {}

    /// This simulated maker's F_iPar_CRC.
    static std::uint32_t signatureOf(Bytes block);

    /// Its tool has given it new iParameters.
    IParRequest commission(ByteBuffer block, Duration now);
    /// It has accepted its F-parameters. Asks for a restore unless its iParameters fit; 0 is test mode.
    std::optional<IParRequest> start(std::uint32_t iParCrc, std::uint32_t size, Duration now);
    Result<ByteBuffer> serve(const IParTransfer& transfer);
    /// A restore is asked for once more; otherwise a time-out is a diagnosis.
    std::optional<IParRequest> advance(Duration now);

    bool fits() const { return m_expected == 0 || (!m_block.empty() && signatureOf(m_block) == m_expected); }
    /// 0x49, 0x4A, 0x4B, or 0 for none.
    std::uint16_t diagnosis() const { return m_diagnosis; }
    const ByteBuffer& block() const { return m_block; }

private:
    IParRequest ask(bool isSave, std::size_t size, Duration now);

    std::uint16_t m_index;
    std::uint32_t m_largestSegment;
    ByteBuffer m_block;
    ByteBuffer m_incoming;
    std::uint32_t m_expected = 0;
    std::uint16_t m_diagnosis = 0;
    std::uint8_t m_count = 0;
    std::optional<IParRequest> m_asked;
    Duration m_deadline{};
    bool m_hasRetried = false;
};

} // namespace busproof::profisafe
