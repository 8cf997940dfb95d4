#include "simulation/iec104_dialogue.h"

namespace busproof {

void Iec104Dialogue::start()
{
    open();
    sendU(Side::A, iec104::UFunction::StartAct);
    wait(std::chrono::milliseconds(4));
    sendU(Side::B, iec104::UFunction::StartCon);
}

void Iec104Dialogue::sendS(Side sender)
{
    m_acknowledged[sender] = nextNumber[opposite(sender)];
    send(sender, iec104::encodeS(m_acknowledged[sender]));
}

void Iec104Dialogue::sendAsdu(Side sender, Bytes asdu)
{
    m_acknowledged[sender] = nextNumber[opposite(sender)];
    send(sender, iec104::encodeI(nextNumber[sender], m_acknowledged[sender], asdu));
    nextNumber[sender] = iec104::successor(nextNumber[sender]);
}

void Iec104Dialogue::sendObjects(Side sender, const iec104::AsduHeader& header,
                                 std::span<const iec104::InformationObject> objects)
{
    sendAsdu(sender, iec104::encodeAsdu(header, objects).value());
}

void Iec104Dialogue::sendValue(Side sender, const iec104::AsduHeader& header, std::uint32_t address,
                               const Reading& reading)
{
    sendObjects(sender, header,
                std::array{iec104::objectOf(*iec104::findType(header.type), address, reading)});
}

} // namespace busproof
