#include "report/document.h"

namespace busproof {

QString HexListing::lines() const
{
    constexpr std::size_t perLine = 32;
    const Bytes shown = Bytes(bytes).first(std::min(bytes.size(), mostShown));
    QStringList lines;
    for (std::size_t offset = 0; offset < shown.size(); offset += perLine) {
        lines << QString::asprintf("%04zX  ", offset) +
                     qString(toHex(shown.subspan(offset, std::min(perLine, shown.size() - offset))));
    }
    return lines.join(u'\n') + (shown.size() < bytes.size() ? "\n…" : "");
}

} // namespace busproof
