#include "base/network.h"

#include <QRegularExpression>

namespace busproof {

namespace {

Result<NetworkAddress> parseAddress(const QString& text, std::uint16_t usualPort, unsigned lowestPort)
{
    static const QRegularExpression shape(
        QStringLiteral(R"(^(?|\[([0-9A-Fa-f:.]+(?:%\w+)?)\]|([\w.-]+))(?::(\d{1,5}))?$)"));
    const QRegularExpressionMatch match = shape.match(text.trimmed());
    const unsigned port = match.captured(2).isEmpty() ? usualPort : match.captured(2).toUInt();
    if (!match.hasMatch() || port < lowestPort || port > 65535) {
        return failure(Tr::tr("\"%1\" is no address; write HOST:PORT, as in 192.0.2.7:%2 or [2001:db8::7]:%2")
                           .arg(text.left(80), QString::number(usualPort)));
    }
    return NetworkAddress{match.captured(1), static_cast<std::uint16_t>(port)};
}

} // namespace

Result<NetworkAddress> NetworkAddress::parse(const QString& text, std::uint16_t usualPort)
{
    return parseAddress(text, usualPort, 1);
}

Result<NetworkAddress> NetworkAddress::parseListening(const QString& text, std::uint16_t usualPort)
{
    static const QRegularExpression portAlone(QStringLiteral(R"(^:?(\d+)$)"));
    return parseAddress(text.trimmed().replace(portAlone, QStringLiteral("127.0.0.1:\\1")), usualPort, 0);
}

QString NetworkAddress::text() const
{
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

} // namespace busproof
