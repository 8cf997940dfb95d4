// The controlling station for one outstation, over a main and any standby connections.
#pragma once

#include "telecontrol/role.h"

namespace busproof::telecontrol {

struct MasterOptions {
    std::vector<NetworkAddress> addresses; ///< The main one first.
    std::optional<Duration> interrogationPeriod;
};

class Master final : public Role {
public:
    Master(Context shared, const MasterOptions& options);

    /// "start", "stop" and "change-over".
    static std::span<const Verb> linkVerbs();
    void carryOut(const Order& order, const OrderDone& done) override;
    std::vector<LinkView> links() const override;
    void windDown() override;
    bool isClosed() const override;

    bool hasEverStarted() const { return m_hasStarted; }
    /// Started, and done with what it does after a start.
    bool isReady() const
    {
        return m_active != nullptr && m_active->talk->isStarted() && m_party.requester.isIdle();
    }
    /// "address: why" for each, once all have failed.
    std::optional<QString> failureOfAll() const;

    void opened(ConnectionId connection, const NetworkAddress& peer) override;
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId connection, const QString& why) override;
    Duration advance() override;

private:
    struct Path {
        NetworkAddress address;
        ConnectionId connection = 0;
        Duration due{}; ///< When to connect, or to give up connecting.
        Duration backOff{};
        Duration openedAt{};
        QString failure;
        std::unique_ptr<Conversation> talk;
    };

    Party* startedParty() override { return m_active != nullptr ? m_active->talk->party() : nullptr; }
    Path& pathOf(ConnectionId connection);
    Path* openPathBesides(const Path* other);
    void lose(Path& path, const QString& why);
    void transferChanged(Conversation& talk, bool isStarted);
    void settle(const Result<QString>& result);
    Duration advancePath(Path& path);
    void steer();

    Party m_party;
    std::vector<Path> m_paths;
    Path* m_active = nullptr;    ///< Starting, started or stopping.
    Path* m_successor = nullptr; ///< Of a planned change-over.
    Duration m_mainsHeadStart;
    bool m_wantsData = true;
    bool m_isWindingDown = false;
    bool m_hasStarted = false;
    OrderDone m_linkOrder;
};

} // namespace busproof::telecontrol
