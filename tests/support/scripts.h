// Links to plant faults on, and healthy recordings to spoil.
#pragma once

#include "iec104/causes.h"
#include "iec104/roles.h"
#include "simulation/iec104_dialogue.h"
#include "simulation/modbus_dialogue.h"

namespace busproof::test {

using namespace std::chrono_literals;
using iec104::master;
using iec104::outstation;

inline constexpr Timestamp testStart = std::chrono::sys_days(std::chrono::January / 2 / 2026) + 3h;

PerSide<Endpoint> endpoints(std::uint16_t serverPort, std::uint16_t clientPort = 40000);

/// Listed first among the bases below, so that the recording exists before the dialogue.
struct OwnRecording {
    Recording recording;

    /// The number of the packet just recorded.
    std::size_t last() const { return recording.size(); }
};

struct Iec104Link : OwnRecording, Iec104Dialogue {
    explicit Iec104Link(std::uint16_t port = 2404, PerSide<std::uint32_t> firstNumbers = {1000, 500'000});

    void measure(double value = 1, int times = 1);
    void interrogation(Side sender, std::uint8_t cause, std::uint16_t station = 1, bool negative = false);
    void command(Side sender, std::uint8_t cause, bool select = false, bool negative = false);
};

struct ModbusLink : OwnRecording, ModbusDialogue {
    explicit ModbusLink(modbus::Framing framing = modbus::Framing::Tcp, std::uint16_t port = 502);

    Ticket read(std::uint16_t address, std::uint16_t count = 1, std::uint8_t unit = 1);
    void reply(Ticket ticket, std::initializer_list<std::uint16_t> registers);
};

/// Interrogation, commands, tests, a stop, and windows used to the full, across both wraps.
Recording healthyIec104(std::uint16_t port);

/// Reads and writes; over TCP also pipelined and answered out of order.
Recording healthyModbus(modbus::Framing framing, std::uint16_t port);

} // namespace busproof::test
