#include "telecontrol/request_text.h"

#include "iec104/causes.h"

namespace busproof::telecontrol {

QString requestText(const Terms& terms, const iec104::AsduView& asdu)
{
    using namespace iec104;
    const AsduHeader& header = asdu.header;
    if (asdu.objectCount() == 0) {
        return Tr::tr("type %1 for %2").arg(header.type).arg(header.commonAddress);
    }
    const InformationObject object = asdu.object(0);
    const bool isCommand = asdu.type->isProcessCommand();
    const form::Signal* signal = terms.agreement().find(header.commonAddress, object.address, 0, isCommand);
    const QString point = pointText(signal, {header.commonAddress, object.address});
    if (isCommand) {
        const QString step =
            isSelect(*asdu.type, object) ? Tr::tr("select %1 to %2") : Tr::tr("execute %1 to %2");
        return (header.cause == cause::deactivation ? Tr::tr("cancel %1 to %2") : step)
            .arg(point, valueText(signal, header.type, readingOf(*asdu.type, object).value));
    }
    QString text = asdu.type->meaning.text() + u' ' +
                   (object.address == 0 ? QString::number(header.commonAddress) : point);
    if (header.type == type_id::interrogation && object.elements[0] != cause::stationInterrogation) {
        text += Tr::tr(", group %1").arg(static_cast<int>(object.elements[0]) - cause::stationInterrogation);
    } else if (header.type >= 110 && header.type < type_id::parameterActivation) {
        text += " = " + numberText(readingOf(*asdu.type, object).value);
    }
    return header.cause == cause::deactivation ? Tr::tr("cancel %1").arg(text) : text;
}

} // namespace busproof::telecontrol
