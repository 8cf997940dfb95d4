#include "modbus/frame_fields.h"

#include "modbus/roles.h"

namespace busproof::modbus {
namespace {

QString rangeText(Range range)
{
    return range.count == 1 ? Tr::tr("address %1").arg(range.address)
                            : Tr::tr("%1 from address %2").arg(range.count).arg(range.address);
}

std::size_t valueCount(const Function& function, const Pdu& pdu)
{
    if (pdu.write) {
        return pdu.data.empty() ? 0 : pdu.write->count;
    }
    return holdsBits(function.table) ? 8 * pdu.data.size() : pdu.data.size() / 2;
}

// An answer to a read does not name its addresses, so its values are numbered from +0.
void addValues(Field& root, const Function& function, const Pdu& pdu, std::size_t at)
{
    const bool packed = holdsBits(function.table) && function.access != Access::WriteOne;
    for (std::size_t index = 0; index < valueCount(function, pdu); ++index) {
        const QString place =
            pdu.write ? QString::number(pdu.write->address + index) : QStringLiteral("+%1").arg(index);
        root.addNumber("value", Tr::tr("Value %1").arg(place), valueAt(function, pdu.data, index),
                       at + (packed ? index / 8 : 2 * index), packed ? 1 : 2);
    }
}

void addPdu(Field& root, const Pdu& pdu, Side sender, std::size_t at)
{
    root.addNumber("function", Tr::tr("Function"), pdu.function, at++, 1, functionName(pdu.function).text());
    const Function* function = findFunction(pdu.function);
    if (pdu.exception) {
        root.addNumber("exception", Tr::tr("Exception"), *pdu.exception, at, 1,
                       exceptionName(*pdu.exception).text());
        return;
    }
    if (function == nullptr || function->access == Access::Opaque) {
        root.addText("raw", Tr::tr("Not decoded"), qString(hexExcerpt(pdu.data)), at, pdu.data.size());
        return;
    }
    if (pdu.read) {
        root.addNumber("read_address", Tr::tr("Read from address"), pdu.read->address, at, 2);
        root.addNumber("read_count", Tr::tr("Read count"), pdu.read->count, at + 2, 2);
        at += 4;
    }
    if (pdu.write) {
        root.addNumber("write_address", Tr::tr("Write to address"), pdu.write->address, at, 2);
        at += 2;
        if (function->access != Access::WriteOne) {
            root.addNumber("write_count", Tr::tr("Write count"), pdu.write->count, at, 2);
            at += 2;
        }
    }
    if (function->length[sender].counted) {
        root.addNumber("byte_count", Tr::tr("Byte count"), static_cast<double>(pdu.data.size()), at++, 1);
    }
    addValues(root, *function, pdu, at);
}

} // namespace

QString summariseFrame(Framing framing, Bytes frame, Side sender)
{
    const auto adu = decodeAdu(framing, frame);
    const auto pdu = adu.and_then([&](const Adu& wrapped) { return decodePdu(wrapped.pdu, sender); });
    if (!pdu) {
        return Tr::tr("malformed: %1").arg(pdu.error().text());
    }
    QString text = sender == client ? Tr::tr("Request") : Tr::tr("Answer");
    if (framing == Framing::Tcp) {
        text += QStringLiteral(" #%1").arg(adu->transaction);
    }
    text += ", " + Tr::tr("unit %1").arg(adu->unit) + ", " + functionName(pdu->function).text();
    if (pdu->exception) {
        return text + ", " +
               Tr::tr("exception %1: %2").arg(*pdu->exception).arg(exceptionName(*pdu->exception).text());
    }
    for (const auto& range : {pdu->read, pdu->write}) {
        text += range ? ", " + rangeText(*range) : QString();
    }
    return text;
}

Field dissectFrame(Framing framing, Bytes frame, Side sender)
{
    Field root{"modbus", Tr::tr("Modbus"), summariseFrame(framing, frame, sender), std::nullopt,
               0,        frame.size()};
    const auto adu = decodeAdu(framing, frame);
    if (!adu) {
        root.addText("malformed", Tr::tr("Malformed"), adu.error().text(), 0, frame.size());
        return root;
    }
    const std::size_t at = pduOffset(framing);
    if (framing == Framing::Tcp) {
        root.addNumber("transaction", Tr::tr("Transaction id"), adu->transaction, 0, 2);
        root.addNumber("length", Tr::tr("Length"), static_cast<double>(adu->pdu.size() + 1), 4, 2);
    }
    root.addNumber("unit", Tr::tr("Unit id"), adu->unit, at - 1, 1);
    if (const auto pdu = decodePdu(adu->pdu, sender)) {
        addPdu(root, *pdu, sender, at);
    } else {
        root.addText("malformed", Tr::tr("Malformed"), pdu.error().text(), at, adu->pdu.size());
    }
    if (framing == Framing::Rtu) {
        root.addText("crc", Tr::tr("CRC"), Tr::tr("%1 (right)").arg(qString(toHex(frame.last(2)))),
                     frame.size() - 2, 2);
    }
    return root;
}

std::vector<FrameFact> frameFacts(Framing framing, Bytes frame, Side sender)
{
    const auto adu = decodeAdu(framing, frame);
    const auto pdu = adu.and_then([&](const Adu& wrapped) { return decodePdu(wrapped.pdu, sender); });
    if (!pdu) {
        return {};
    }
    std::vector<FrameFact> facts{
        {"station", adu->unit}, {"function", pdu->function}, {"transaction", adu->transaction}};
    for (const auto& range : {pdu->read, pdu->write}) {
        if (range) {
            facts.push_back({"address", range->address, range->count});
        }
    }
    return facts;
}

} // namespace busproof::modbus
