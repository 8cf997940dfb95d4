#include "capture/pcap_reader.h"

#include <QFile>
#include <QFileInfo>

#include <pcap/pcap.h>

#include <array>

namespace busproof {
namespace {

class PcapReader final : public CaptureFile {
public:
    PcapReader(pcap_t* handle, std::vector<char> buffer)
        : m_buffer(std::move(buffer)),
          m_handle(handle, pcap_close),
          m_linkType(linkTypeFromNumber(pcap_datalink(handle)))
    {}

    LinkType linkType() const { return m_linkType; }

    bool read(Packet& packet) override
    {
        pcap_pkthdr* header = nullptr;
        const u_char* data = nullptr;
        const int status = pcap_next_ex(m_handle.get(), &header, &data);
        if (status == PCAP_ERROR_BREAK) {
            return false;
        }
        if (status != 1) {
            return std::feof(pcap_file(m_handle.get())) != 0 ? stopAtCut() : stopAtDamage();
        }
        // A file that was being written when the power failed often ends in zeros.
        if (header->len == 0 && header->caplen == 0 && header->ts.tv_sec == 0) {
            return stopAtDamage();
        }
        // The file's seconds are unsigned; tv_usec holds nanoseconds at the precision asked for.
        packet.at.time = Timestamp(std::chrono::seconds(static_cast<std::uint32_t>(header->ts.tv_sec)) +
                                   Duration(std::max<std::int64_t>(header->ts.tv_usec, 0)));
        packet.linkType = m_linkType;
        packet.bytes = Bytes(data, header->caplen);
        packet.wireLength = header->len;
        constexpr int recordHeaderSize = 16;
        m_condition.octetsRead += recordHeaderSize + header->caplen;
        return true;
    }

private:
    std::vector<char> m_buffer; ///< Of the handle's file.
    std::unique_ptr<pcap_t, decltype(&pcap_close)> m_handle;
    LinkType m_linkType;
};

} // namespace

Result<std::unique_ptr<CaptureFile>> openPcap(const QString& path)
{
    // Opened here for the sake of a larger buffer. libpcap takes the file over if it succeeds.
    std::vector<char> buffer(64 << 10);
    std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(QFile::encodeName(path).constData(), "rb"),
                                               std::fclose);
    if (!file || std::setvbuf(file.get(), buffer.data(), _IOFBF, buffer.size()) != 0) {
        return failure(path, Tr::tr("the file header cannot be read: %1").arg(qt_error_string()));
    }
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    pcap_t* handle =
        pcap_fopen_offline_with_tstamp_precision(file.get(), PCAP_TSTAMP_PRECISION_NANO, error.data());
    if (handle == nullptr) {
        return failure(path,
                       Tr::tr("the file header cannot be read: %1").arg(QString::fromUtf8(error.data())));
    }
    std::ignore = file.release();
    auto reader = std::make_unique<PcapReader>(handle, std::move(buffer));
    if (!isSupported(reader->linkType())) {
        return failure(path, unsupportedLinkTypeText(reader->linkType()));
    }
    return reader;
}

} // namespace busproof
