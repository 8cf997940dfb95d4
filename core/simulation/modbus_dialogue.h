// Writes down a Modbus exchange. It numbers the transactions; the script decides all else.
#pragma once

#include "modbus/adu.h"
#include "simulation/tcp_dialogue.h"

namespace busproof {

class ModbusDialogue : public TcpDialogue {
public:
    struct Ticket {
        std::uint16_t transaction = 0;
        std::uint8_t unit = 0;
        std::uint8_t function = 0;
    };

    ModbusDialogue(const TcpDialogue& connection, modbus::Framing framing)
        : TcpDialogue(connection), m_framing(framing)
    {}

    Ticket request(std::uint8_t unit, const modbus::Pdu& pdu);
    void answer(Ticket ticket, const modbus::Pdu& pdu);
    void answerRegisters(Ticket ticket, std::span<const std::uint16_t> registers);
    void answerException(Ticket ticket, std::uint8_t code)
    {
        answer(ticket, {.function = ticket.function, .exception = code});
    }

private:
    modbus::Framing m_framing;
    std::uint16_t m_transaction = 0;
};

} // namespace busproof
