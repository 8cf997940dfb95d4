// Classic pcap files, read by libpcap.
#pragma once

#include "capture/capture_file.h"

namespace busproof {

Result<std::unique_ptr<CaptureFile>> openPcap(const QString& path);

} // namespace busproof
