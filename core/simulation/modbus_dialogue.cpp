#include "simulation/modbus_dialogue.h"

#include "modbus/roles.h"

namespace busproof {

ModbusDialogue::Ticket ModbusDialogue::request(std::uint8_t unit, const modbus::Pdu& pdu)
{
    const Ticket ticket{++m_transaction, unit, pdu.function};
    send(modbus::client,
         modbus::encodeAdu(m_framing, {ticket.transaction, unit, modbus::encodePdu(pdu, modbus::client)}));
    return ticket;
}

void ModbusDialogue::answer(Ticket ticket, const modbus::Pdu& pdu)
{
    send(modbus::server, modbus::encodeAdu(m_framing, {ticket.transaction, ticket.unit,
                                                       modbus::encodePdu(pdu, modbus::server)}));
}

void ModbusDialogue::answerRegisters(Ticket ticket, std::span<const std::uint16_t> registers)
{
    ByteWriter data;
    for (const std::uint16_t value : registers) {
        data.u16be(value);
    }
    answer(ticket, {.function = ticket.function, .data = data.bytes()});
}

} // namespace busproof
