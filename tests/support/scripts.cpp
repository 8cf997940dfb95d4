#include "support/scripts.h"

namespace busproof::test {

namespace cause = iec104::cause;

PerSide<Endpoint> endpoints(std::uint16_t serverPort, std::uint16_t clientPort)
{
    return {{IpAddress::v4(192, 0, 2, 1), clientPort}, {IpAddress::v4(192, 0, 2, 2), serverPort}};
}

Iec104Link::Iec104Link(std::uint16_t port, PerSide<std::uint32_t> firstNumbers)
    : Iec104Dialogue(recording, endpoints(port), testStart, firstNumbers)
{}

void Iec104Link::measure(double value, int times)
{
    for (int index = 0; index < times; ++index) {
        sendValue(outstation, {36, cause::spontaneous, 1}, 400, {value + index, now()});
    }
}

void Iec104Link::interrogation(Side sender, std::uint8_t cause, std::uint16_t station, bool negative)
{
    sendValue(sender, {.type = 100, .cause = cause, .commonAddress = station, .negative = negative}, 0, {20});
}

void Iec104Link::command(Side sender, std::uint8_t cause, bool select, bool negative)
{
    sendObjects(sender, {.type = 45, .cause = cause, .commonAddress = 1, .negative = negative},
                std::array{iec104::InformationObject{5000, {select ? 0x81U : 0x01U}}});
}

ModbusLink::ModbusLink(modbus::Framing framing, std::uint16_t port)
    : ModbusDialogue({recording, endpoints(port), testStart}, framing)
{}

ModbusDialogue::Ticket ModbusLink::read(std::uint16_t address, std::uint16_t count, std::uint8_t unit)
{
    wait(10ms);
    return request(unit, {.function = 3, .read = modbus::Range{address, count}});
}

void ModbusLink::reply(Ticket ticket, std::initializer_list<std::uint16_t> registers)
{
    wait(5ms);
    answerRegisters(ticket, registers);
}

Recording healthyIec104(std::uint16_t port)
{
    Iec104Link link(port, {0xFFFF'FFC0, 0xFFFF'FC00});
    link.start();
    for (int round = 0; round < 3; ++round) {
        link.interrogation(master, cause::activation);
        link.interrogation(outstation, cause::confirmation);
        // These values hold 68 04 07 00 and 68 0E 00 00, the starts of frames.
        link.sendObjects(outstation, {7, cause::stationInterrogation, 1},
                         std::array{iec104::InformationObject{0x68, {0x0007'0468}},
                                    iec104::InformationObject{0x0468, {0x0000'0E68}}});
        link.interrogation(outstation, cause::termination);
        link.sendS(master);
        link.measure(100 * round, 12);
        link.wait(9s);
        link.acknowledge(master);
        link.sendS(master);
        for (const bool select : {true, false}) {
            link.command(master, cause::activation, select);
            link.command(outstation, cause::confirmation, select);
        }
        link.command(outstation, cause::termination);
        link.sendS(master);
        link.wait(20s);
        link.sendU(outstation, iec104::UFunction::TestAct);
        link.sendU(master, iec104::UFunction::TestCon);
        link.sendU(master, iec104::UFunction::StopAct);
        link.sendU(outstation, iec104::UFunction::StopCon);
        link.wait(3s);
        link.sendU(master, iec104::UFunction::StartAct);
        link.sendU(outstation, iec104::UFunction::StartCon);
    }
    link.close(master);
    return link.recording;
}

Recording healthyModbus(modbus::Framing framing, std::uint16_t port)
{
    ModbusLink link(framing, port);
    link.open();
    for (std::uint16_t round = 0; round < 8; ++round) {
        link.reply(link.read(0, 4), {round, 0, 6, 0x0103});
        link.reply(link.read(10, 4), {0, 0, 0, static_cast<std::uint16_t>(round + 100)});
        const ByteBuffer value{0, static_cast<std::uint8_t>(round)};
        const modbus::Pdu write{.function = 6, .write = modbus::Range{20, 1}, .data = value};
        link.answer(link.request(1, write), write);
        if (framing == modbus::Framing::Tcp) {
            const auto first = link.read(30);
            const auto second = link.read(31);
            link.reply(second, {static_cast<std::uint16_t>(round + 31)});
            link.reply(first, {static_cast<std::uint16_t>(round + 30)});
        }
        link.acknowledge(Side::A);
        link.wait(4s);
    }
    link.close(Side::A);
    return link.recording;
}

} // namespace busproof::test
