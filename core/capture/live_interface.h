// A network interface through libpcap. One that goes away is opened again when it returns.
#pragma once

#include "base/result.h"
#include "capture/packet.h"

#include <QStringList>

#include <functional>
#include <memory>

struct pcap;

namespace busproof {

class LiveInterface {
public:
    struct Settings {
        QString name;
        QString filter;      ///< In libpcap's syntax.
        bool isNode = false; ///< It then gets only incoming frames, and each at once.
    };

    /// Names with descriptions. Needs no rights.
    static std::vector<std::pair<QString, QString>> list();
    /// Without the right to capture, the error says how to get it.
    static Result<LiveInterface> open(Settings settings);
    /// Until one of them has packets.
    static void waitForAny(std::span<LiveInterface> interfaces, Duration patience);

    /// Hands over what has arrived, with its time, link type, octets and wire length. Gives how many.
    int read(const std::function<void(const Packet&)>& take);
    /// Does nothing while it is away.
    void send(Bytes frame);
    /// Since the last call.
    std::int64_t takeDropped();

    const QString& name() const { return m_settings.name; }
    LinkType linkType() const { return m_linkType; }
    bool isAway() const { return m_handle == nullptr; }

private:
    Result<> activate();

    Settings m_settings;
    std::shared_ptr<pcap> m_handle;
    LinkType m_linkType = LinkType::Ethernet;
    Duration m_tick{};
    std::uint32_t m_droppedBefore = 0;
    std::chrono::steady_clock::time_point m_lastLook;
};

/// Where the package puts the copy of this program that has the right to capture.
QString capturingCopy();

} // namespace busproof
