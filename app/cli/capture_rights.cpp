#include "app/cli/capture_rights.h"

#include "capture/live_interface.h"

#include <QFileInfo>

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

namespace busproof::cli {

void takeCaptureRights([[maybe_unused]] std::span<char*> words)
{
#ifdef Q_OS_LINUX
    const bool captures =
        std::ranges::any_of(words, [](std::string_view word) { return word == "monitor" || word == "node"; });
    if (captures && geteuid() != 0 && QFileInfo(capturingCopy()).isExecutable()) {
        execv(QFile::encodeName(capturingCopy()).constData(), words.data());
    }
#endif
}

} // namespace busproof::cli
