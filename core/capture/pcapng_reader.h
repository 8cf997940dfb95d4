// pcapng files. libpcap 1.10 cannot serve here: it stops at a second interface with another link
// type or snapshot length, which Wireshark and mergecap write, and it hides the drop counts.
#pragma once

#include "capture/capture_file.h"

namespace busproof {

Result<std::unique_ptr<CaptureFile>> openPcapng(const QString& path);

} // namespace busproof
