// One connection of either role: its link machine, joined to the two functions behind it while it is started.
#pragma once

#include "telecontrol/requester.h"
#include "telecontrol/responder.h"

namespace busproof::telecontrol {

/// What a station has for one peer, whichever connection is started. Both functions are always there,
/// so two-way exchange needs only the marks R or B in the form.
struct Party {
    Party(Plant& plant, ReceivedValues& values, std::string name, std::int64_t acknowledgedEvent)
        : outbox(plant, std::move(name), acknowledgedEvent),
          responder(plant, outbox),
          requester(plant.context, plant.way == Mark::Standard ? Mark::Reverse : Mark::Standard, values)
    {}

    Outbox outbox;
    Responder responder;
    Requester requester;
    std::optional<Duration> downSince;
};

class Conversation final : private iec104::LinkListener {
public:
    /// `onTransfer` is told of each start, and should answer with join(); and of each stop.
    Conversation(const Context& context, Side role, ConnectionId connection, NetworkAddress address,
                 std::function<void(Conversation&, bool isStarted)> onTransfer);
    Q_DISABLE_COPY_MOVE(Conversation)
    ~Conversation() override = default;

    const ConnectionId id;
    const NetworkAddress peer;
    iec104::LinkMachine link;

    /// `isContinued` after a planned change-over, in which nothing was missed.
    void join(Party& party, bool isContinued = false);
    void leave();
    Party* party() const { return m_party; }
    bool isStarted() const { return link.transfer() == iec104::LinkMachine::Transfer::Started; }

    void receive(Bytes octets);
    /// Sends what the window has room for. If the link has failed, reports that and closes the connection.
    Duration advance();

private:
    void asduReceived(Bytes octets) override;
    void transferChanged(bool isStarted) override;
    void deviation(Phrase what) override;
    bool isRequest(const iec104::AsduView& asdu) const;

    const Context& m_context;
    Side m_role;
    std::function<void(Conversation&, bool)> m_onTransfer;
    Party* m_party = nullptr;
    std::int64_t m_framesBeforeJoin = 0;
    std::vector<ByteBuffer> m_early; ///< What a tolerant master got before STARTDT con.
};

} // namespace busproof::telecontrol
