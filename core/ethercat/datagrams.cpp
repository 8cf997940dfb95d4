#include "ethercat/datagrams.h"

#include <QStringList>

namespace busproof::ethercat {
namespace {

constexpr std::uint16_t lengthBits = 0x07FF;
constexpr std::uint16_t anotherFollows = 0x8000;
constexpr std::uint16_t typeOfDatagrams = 1;
constexpr std::size_t datagramHeaderSize = 10;

} // namespace

bool decodeFrame(Bytes frame, std::vector<Datagram>& datagrams)
{
    datagrams.clear();
    ByteReader reader(frame);
    for (bool goesOn = reader.u16le() >> 12 == typeOfDatagrams; goesOn;) {
        Datagram datagram{static_cast<Command>(reader.u8()), reader.u8(), reader.u32le()};
        const std::uint16_t length = reader.u16le();
        reader.skip(2);
        datagram.data = reader.take(length & lengthBits);
        datagram.workingCounter = reader.u16le();
        goesOn = reader.ok() && (length & anotherFollows) != 0;
        if (reader.ok()) {
            datagrams.push_back(datagram);
        }
    }
    return reader.ok();
}

ByteBuffer encodeFrame(std::span<const Datagram> datagrams)
{
    ByteWriter all;
    for (const Datagram& one : datagrams) {
        all.u8(static_cast<unsigned>(one.command)).u8(one.index).u32le(one.address);
        all.u16le(one.data.size() | (&one == &datagrams.back() ? 0U : anotherFollows))
            .u16le(0)
            .append(one.data)
            .u16le(one.workingCounter);
    }
    return ByteWriter().u16le(all.bytes().size() | typeOfDatagrams << 12).append(all.bytes()).bytes();
}

Field frameFields(Bytes frame)
{
    static const QStringList names{"NOP", "APRD", "APWR", "APRW", "FPRD", "FPWR", "FPRW", "BRD",
                                   "BWR", "BRW",  "LRD",  "LWR",  "LRW",  "ARMW", "FRMW"};
    Field root{"ethercat", "EtherCAT", {}, std::nullopt, 0, frame.size()};
    std::vector<Datagram> datagrams;
    const bool isWhole = decodeFrame(frame, datagrams);
    QStringList lines;
    for (const Datagram& one : datagrams) {
        const std::size_t at = one.data.data() - frame.data() - datagramHeaderSize;
        const QString name = names.value(static_cast<int>(one.command), "?");
        const QString address = one.isLogical()
                                    ? hexText(one.address, 8)
                                    : hexText(one.address & 0xFFFF, 4) + u':' + hexText(one.address >> 16, 4);
        lines << Tr::tr("%1 %2, octets: %3, WKC %4")
                     .arg(name, address)
                     .arg(one.data.size())
                     .arg(one.workingCounter);
        Field& field = root.addText("datagram", Tr::tr("Datagram"), lines.back(), at,
                                    datagramHeaderSize + one.data.size() + 2);
        field.addNumber("command", Tr::tr("Command"), static_cast<int>(one.command), at, 1, name);
        field.addNumber("index", Tr::tr("Index"), one.index, at + 1, 1);
        field.addNumber("address", Tr::tr("Address"), one.address, at + 2, 4, address);
        field.addNumber("length", Tr::tr("Length"), static_cast<double>(one.data.size()), at + 6, 2);
        field.addText("data", Tr::tr("Data"), qString(hexExcerpt(one.data)), at + datagramHeaderSize,
                      one.data.size());
        field.addNumber("working_counter", Tr::tr("Working counter"), one.workingCounter,
                        at + datagramHeaderSize + one.data.size(), 2);
    }
    root.text = (isWhole && !lines.isEmpty() ? lines : lines << Tr::tr("not decoded")).join(" | ");
    return root;
}

} // namespace busproof::ethercat
