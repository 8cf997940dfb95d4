// A controller and a device with two safety modules on PROFINET, in simulated time. Every frame goes to a
// sink.
#pragma once

#include "profinet/rt_frames.h"
#include "profisafe/ipar_server.h"
#include "profisafe/machines.h"
#include "simulation/black_channel.h"
#include "simulation/tcp_dialogue.h"

namespace busproof {

class ProfisafePlant {
public:
    static constexpr Duration cycle = std::chrono::milliseconds(4);
    static constexpr std::uint16_t iParIndex = 50;
    static constexpr const char* deviceName = "light-curtain";

    /// The module in slot 1 gets `record`; its neighbour gets the next address.
    ProfisafePlant(PacketSink sink, Timestamp start, const profisafe::FRecord& record);

    /// V2.4, addresses 1 and 10, a watchdog of 100 ms.
    static profisafe::FRecord usualRecord();

    /// Identifies, connects and writes the F-parameters. A module that refuses them raises its diagnosis.
    void startUp(std::uint16_t addressSwitch = 10);
    /// The device is gone, and the controller aborts.
    void unplug();
    void run(Duration duration);

    void plant(ChannelFault fault, Side sender);
    /// The operator presses the button for a moment.
    void acknowledge();

    /// The device notifies the server, which serves it by reading or writing records.
    Result<> transferIParameters(const profisafe::IParRequest& request, profisafe::IParDevice& device,
                                 profisafe::IParServer& server);
    void raiseDiagnosis(std::uint16_t code);

    Duration now() const { return m_now; }
    const profisafe::FHost& host() const { return m_modules.front().host; }
    /// Both ends of the first module used fail-safe values at some time since plant().
    bool wentFailSafe() const { return m_wentFailSafe.a && m_wentFailSafe.b; }

private:
    struct Module {
        profisafe::FHost host;
        profisafe::FDevice device;
        bool isRefused = false;
        PerSide<BlackChannel> channels;
        ByteBuffer lastArrived;
    };

    Module moduleFor(const profisafe::FRecord& record) const;
    void deliver(Module& module, Side sender, const ByteBuffer& pdu) const;
    void step();
    void emitRt(Side sender, Bytes frame);
    void call(profinet::Operation operation, Bytes request, Bytes response, bool isToController = false);
    void notify(std::uint16_t type, std::uint16_t structure, Bytes item);

    PacketSink m_sink;
    Timestamp m_start;
    Duration m_now{};
    Duration m_withinCycle{};
    profisafe::FRecord m_record;
    profinet::Connection m_connection;
    std::vector<Module> m_modules; ///< The two on the wire, and a copy of the first that runs ahead.
    bool m_isConnected = false;
    ChannelFault m_planted = ChannelFault::None;
    PerSide<bool> m_wentFailSafe;
    Duration m_acknowledgedUntil{};
    std::uint32_t m_calls = 0;
    std::uint16_t m_alarms = 0;
};

} // namespace busproof
