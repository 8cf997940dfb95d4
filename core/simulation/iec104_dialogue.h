// Writes down an IEC 104 exchange. It keeps the sequence numbers; the script decides all else.
#pragma once

#include "iec104/apdu.h"
#include "iec104/asdu.h"
#include "simulation/tcp_dialogue.h"

namespace busproof {

class Iec104Dialogue : public TcpDialogue {
public:
    using TcpDialogue::TcpDialogue;

    /// The handshake and STARTDT.
    void start();

    void sendU(Side sender, iec104::UFunction function) { send(sender, iec104::encodeU(function)); }
    void sendS(Side sender);
    void sendAsdu(Side sender, Bytes asdu);

    /// The objects must fit one ASDU.
    void sendObjects(Side sender, const iec104::AsduHeader& header,
                     std::span<const iec104::InformationObject> objects);
    void sendValue(Side sender, const iec104::AsduHeader& header, std::uint32_t address,
                   const Reading& reading);

    /// How many of the other side's frames `receiver` has not acknowledged.
    unsigned owedBy(Side receiver) const
    {
        return iec104::distance(nextNumber[opposite(receiver)], m_acknowledged[receiver]);
    }

    /// Open to scripts, for planting faults.
    PerSide<iec104::SequenceNumber> nextNumber;

private:
    PerSide<iec104::SequenceNumber> m_acknowledged;
};

} // namespace busproof
