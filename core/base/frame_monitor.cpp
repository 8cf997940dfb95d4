#include "base/frame_monitor.h"

#include <QRegularExpression>

namespace busproof {

std::string macText(MacAddress address)
{
    return qString(toHex(ByteWriter().bigEndian(address, 6).bytes(), ":")).toLower().toStdString();
}

std::optional<MacAddress> parseMac(const QString& text)
{
    static const QRegularExpression shape(QStringLiteral("^[0-9a-fA-F]{2}([:-][0-9a-fA-F]{2}){5}$"));
    return text.contains(shape)
               ? std::optional<MacAddress>(QString(text).remove(u':').remove(u'-').toULongLong(nullptr, 16))
               : std::nullopt;
}

} // namespace busproof
