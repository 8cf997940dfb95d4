#include "capture/capture_file.h"

#include "base/files.h"
#include "capture/pcap_reader.h"
#include "capture/pcapng_reader.h"

#include <pcap/pcap.h>

namespace busproof {

Result<std::unique_ptr<CaptureFile>> openCaptureFile(const QString& path)
{
    const auto start = readFileStart(path, 16);
    if (!start) {
        return failure(start.error());
    }
    if (start->startsWith("\x0A\x0D\x0D\x0A")) {
        return openPcapng(path);
    }
    // Both byte orders of each pcap variant's magic number have these two octets at one end.
    if (start->startsWith("\xA1\xB2") || start->mid(2, 2) == "\xB2\xA1") {
        return openPcap(path);
    }
    if (start->startsWith("\x1F\x8B") || start->startsWith("PK\x03\x04")) {
        return failure(path, Tr::tr("this is a compressed file, not a capture; unpack it first"));
    }
    if (start->startsWith("SQLite format 3")) {
        return failure(path, Tr::tr("this is a project or another database, not a capture"));
    }
    return failure(path, Tr::tr("not a capture: it does not begin like a pcap or pcapng file"));
}

std::string linkTypeText(LinkType type)
{
    const std::string number = std::to_string(static_cast<int>(type));
    const char* name = pcap_datalink_val_to_name(static_cast<int>(type));
    return name == nullptr ? number : number + " (" + name + ")";
}

QString unsupportedLinkTypeText(LinkType type)
{
    return Tr::tr("link type %1 is not supported; Busproof reads Ethernet, Linux cooked, loopback and raw IP")
        .arg(qString(linkTypeText(type)));
}

} // namespace busproof
