#include "traffic/carrier_fields.h"

#include "analysis/protocols.h"
#include "dualbus/telegram.h"
#include "profinet/frame_fields.h"
#include "profinet/rt_frames.h"

namespace busproof {

void shiftField(Field& field, std::size_t by)
{
    field.offset += by;
    for (Field& child : field.children) {
        shiftField(child, by);
    }
}

std::optional<Field> carrierFields(Bytes packet, const DecodedPacket& decoded)
{
    const Bytes payload = decoded.datagram.value_or(packet.subspan(decoded.networkOffset));
    std::optional<Field> field;
    if (decoded.etherType == profinet::etherType) {
        field = profinet::rtFields(payload);
    } else if (carriesEtherCat(decoded)) {
        field = ethercat::frameFields(payload);
    } else if (decoded.datagram) {
        field = profinet::rpcFields(payload);
    } else if (const auto telegram = dualbus::decodeTelegram(
                   EthernetFrame{.etherType = decoded.etherType, .payload = payload})) {
        field = telegramFields(*telegram);
    }
    if (field) {
        shiftField(*field, payload.data() - packet.data());
    }
    return field;
}

} // namespace busproof
