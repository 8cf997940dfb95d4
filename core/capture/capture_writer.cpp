#include "capture/capture_writer.h"

#include "base/files.h"
#include "base/text.h"

#include <QFile>
#include <QFileInfo>

#include <pcap/pcap.h>

#include <memory>

namespace busproof {

Result<> writeCapture(const QString& path, std::span<const RecordedPacket> packets, LinkType linkType)
{
    if (auto writable = checkWritable(path); !writable) {
        return writable;
    }
    constexpr int snapLength = 262144;
    const int systemType = linkType == LinkType::RawIp ? DLT_RAW : static_cast<int>(linkType);
    const std::unique_ptr<pcap_t, decltype(&pcap_close)> handle(
        pcap_open_dead_with_tstamp_precision(systemType, snapLength, PCAP_TSTAMP_PRECISION_NANO), pcap_close);
    const QByteArray name = QFile::encodeName(QFileInfo(path).absoluteFilePath());
    const std::unique_ptr<pcap_dumper_t, decltype(&pcap_dump_close)> dumper(
        pcap_dump_open(handle.get(), name.constData()), pcap_dump_close);
    if (!dumper) {
        return failure(path,
                       Tr::tr("cannot be written: %1").arg(QString::fromUtf8(pcap_geterr(handle.get()))));
    }
    for (const auto& [time, bytes] : packets) {
        const auto second = std::chrono::floor<std::chrono::seconds>(time);
        pcap_pkthdr header{};
        header.ts.tv_sec = second.time_since_epoch().count();
        header.ts.tv_usec = (time - second).count();
        header.caplen = header.len = static_cast<bpf_u_int32>(bytes.size());
        pcap_dump(reinterpret_cast<u_char*>(dumper.get()), &header, bytes.data());
    }
    if (pcap_dump_flush(dumper.get()) != 0 || std::ferror(pcap_dump_file(dumper.get())) != 0) {
        return failure(path, Tr::tr("cannot be written: %1").arg(qt_error_string()));
    }
    return {};
}

} // namespace busproof
