// The controlled station, for several independent masters and for redundancy groups.
#pragma once

#include "telecontrol/role.h"

namespace busproof::telecontrol {

struct OutstationOptions {
    /// The IP addresses of each redundancy group. The form's two masters are one more, unless listed here.
    std::vector<QStringList> groups;
    /// If there are any, only these and the groups' addresses may connect.
    QStringList allowed;
    bool isInterrogationFirst = false;
};

class Outstation final : public Role {
public:
    static constexpr std::size_t mostConnections = 32;

    Outstation(Context shared, OutstationOptions options, std::unique_ptr<EventQueue> queue);

    std::vector<LinkView> links() const override;
    void windDown() override;
    bool isClosed() const override { return m_isClosed; }
    std::int64_t framesSent() const;
    /// Of the queue. After a failure the station serves nothing more.
    const Result<>& health() const { return m_health; }

    void opened(ConnectionId connection, const NetworkAddress& peer) override;
    void received(ConnectionId connection, Bytes octets) override;
    void closed(ConnectionId connection, const QString& why) override;
    Duration advance() override;

private:
    Party* startedParty() override;
    const QStringList* groupOf(const QString& host) const;
    std::string masterName(const QString& host) const;
    Party& addParty(std::string name, std::int64_t acknowledgedEvent);
    Conversation* holderOf(const Party& party) const;
    void transferChanged(Conversation& talk, bool isStarted);
    void inherit(Party& dead, const QString& host);
    void forgetIdleParties();

    OutstationOptions m_options;
    std::list<Party> m_parties; ///< Those without a name are further masters at one address.
    std::map<ConnectionId, std::unique_ptr<Conversation>> m_talks;
    Result<> m_health;
    bool m_isClosed = false;
};

} // namespace busproof::telecontrol
