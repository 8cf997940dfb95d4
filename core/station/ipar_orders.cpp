#include "station/ipar_orders.h"

#include "base/files.h"
#include "plan/plan.h"
#include "station/record_client.h"
#include "station/socket_network.h"
#include "store/project.h"

namespace busproof::station {

using profisafe::IParVersion;

namespace {

constexpr std::size_t octetsPerRow = 16;

Bytes rowOf(const ByteBuffer& data, std::size_t offset)
{
    return offset < data.size() ? Bytes(data).subspan(offset, std::min(octetsPerRow, data.size() - offset))
                                : Bytes();
}

/// Reads whole numbers of an order, and keeps the first error.
struct Numbers {
    std::uint32_t operator()(const char* key, std::uint32_t highest, std::uint32_t fallback = 0)
    {
        const auto number = order.whole(key, fallback, highest);
        status = status.and_then([&] { return number.map([](std::uint32_t) {}); });
        return number.value_or(0);
    }
    std::uint16_t word(const char* key, std::uint16_t fallback = 0)
    {
        return static_cast<std::uint16_t>((*this)(key, 0xFFFF, fallback));
    }

    const Order& order;
    Result<> status;
};

Result<std::pair<RecordTarget, std::uint16_t>> recordOf(const Order& order)
{
    Numbers number{order};
    RecordTarget target{
        {},
        profinet::objectUuid(number.word("vendor"), number.word("device"), number.word("instance", 1)),
        number("api", 0xFFFF'FFFF),
        {number.word("slot"), number.word("subslot", 1)}};
    // Higher ones are PROFINET's own, and writing them could reconfigure the device.
    const auto index = static_cast<std::uint16_t>(number("index", 0x7FFF));
    return number.status.and_then([&] { return NetworkAddress::parse(order["host"], profinet::rpcPort); })
        .and_then([&](const NetworkAddress& address) {
            return canonicalIpAddress(address.host).map([&](const QString& host) {
                target.address = {host, address.port};
                return std::pair(target, index);
            });
        });
}

Result<IParOutcome> added(const IParArchive& archive, const IParVersion& version)
{
    if (version.address == 0 || version.address == 0xFFFF) {
        return failure(Tr::tr("an F-address is 1 to 65534"));
    }
    return archive.add(version).map([&](std::int64_t id) {
        return IParOutcome{Tr::tr("Version %1 is now current for F-address %2: %3 octets.")
                               .arg(id)
                               .arg(version.address)
                               .arg(version.data.size())};
    });
}

Result<IParOutcome> backUp(const Order& order, const IParArchive& archive, const Progress& progress)
{
    Numbers number{order};
    const std::uint16_t address = number.word("address");
    const std::uint32_t most = number("size", profisafe::largestIParBlock, 32'767);
    return number.status.and_then([&] { return recordOf(order); }).and_then([&](const auto& record) {
        RecordClient client(record.first, progress);
        return client.identity().and_then([&](const profinet::Identity& identity) {
            return client.read(record.second, most)
                .and_then([&](const ByteBuffer& data) -> Result<IParOutcome> {
                    if (data.size() == most && order["size"].isEmpty()) {
                        return failure(
                            order["host"],
                            Tr::tr("the record may be longer than %1 octets; give its size").arg(most));
                    }
                    return added(archive, {.address = address,
                                           .origin = IParVersion::Origin::Device,
                                           .source = Tr::tr("%1, serial number %2")
                                                         .arg(record.first.address.host,
                                                              qString(identity.serialNumber)),
                                           .orderNumber = qString(identity.orderNumber),
                                           .data = data});
                });
        });
    });
}

Result<IParOutcome> restore(const Order& order, const IParVersion& version, const Progress& progress)
{
    return recordOf(order).and_then([&](const auto& record) {
        RecordClient client(record.first, progress);
        return client.identity().and_then([&](const profinet::Identity& identity) -> Result<IParOutcome> {
            const QString orderNumber = qString(identity.orderNumber);
            const QString device =
                Tr::tr("%1 with serial number %2 at %3")
                    .arg(orderNumber, qString(identity.serialNumber), record.first.address.host);
            if (!version.orderNumber.isEmpty() && version.orderNumber != orderNumber) {
                return failure(Tr::tr("version %1 is from a %2, but this is a %3; nothing was written")
                                   .arg(QString::number(version.id), version.orderNumber, device));
            }
            const QString answer = orderNumber.isEmpty() ? record.first.address.host : orderNumber;
            if (order["confirm"] != answer) {
                return IParOutcome{Tr::tr("write version %1, of F-address %2, to the %3")
                                       .arg(version.id)
                                       .arg(version.address)
                                       .arg(device),
                                   {},
                                   answer};
            }
            return client.writeAndReadBack(record.second, version.data).map([&](const ByteBuffer& readBack) {
                return readBack == version.data
                           ? IParOutcome{Tr::tr("Version %1 was written to the %2, and read back the same.")
                                             .arg(version.id)
                                             .arg(device)}
                           : IParOutcome{
                                 Tr::tr("Version %1 was written to the %2, but what was read back differs.")
                                     .arg(version.id)
                                     .arg(device),
                                 octetsTable(version.data, readBack),
                                 {},
                                 true};
            });
        });
    });
}

Result<IParOutcome> carryOutOnVersion(const Order& order, const QString& project, IParVersion version,
                                      const Progress& progress)
{
    const IParArchive archive(project);
    if (order.is("export")) {
        if (isSameFile(order["output"], project)) {
            return failure(project, Tr::tr("the project would be overwritten; choose another name"));
        }
        return writeFile(order["output"], QByteArray(reinterpret_cast<const char*>(version.data.data()),
                                                     std::ssize(version.data)))
            .map([&] {
                return IParOutcome{
                    Tr::tr("Version %1 was written to %2").arg(version.id).arg(order["output"])};
            });
    }
    if (order.is("compare")) {
        return order.whole("with", 0, 0xFFFF'FFFF)
            .and_then([&](std::uint32_t id) { return archive.load(id); })
            .map([&](const IParVersion& other) {
                return other.data == version.data
                           ? IParOutcome{Tr::tr("Versions %1 and %2 are the same.")
                                             .arg(version.id)
                                             .arg(other.id)}
                           : IParOutcome{Tr::tr("Versions %1 and %2 differ in these rows.")
                                             .arg(version.id)
                                             .arg(other.id),
                                         octetsTable(version.data, other.data)};
            });
    }
    if (order.is("restore")) {
        return restore(order, version, progress).and_then([&](IParOutcome outcome) {
            const auto log = [&](Database& database) {
                database.prepare("INSERT INTO raw_audit VALUES (NULL,?,?,'restore',?,'iParameters','',?)")
                    .run(Timestamp(std::chrono::system_clock::now()), plan::currentUser().toStdString(),
                         order["host"].toStdString(), outcome.text.toStdString());
                return database.status();
            };
            return (outcome.confirmation ? Result<>() : writeToProject(project, log)).map([&] {
                return outcome;
            });
        });
    }
    version.origin = IParVersion::Origin::RollBack;
    version.source = Tr::tr("version %1").arg(version.id);
    return added(archive, version);
}

} // namespace

std::span<const Verb> iParVerbs()
{
    using enum OrderParameter::Need;
    static const OrderParameter version{"version", Tr::phrase("Version"), Required};
    static const OrderParameter address{"address", Tr::phrase("F-address (F_Dest_Add)"), Required};
    static const auto withDevice = [](std::vector<OrderParameter> own) {
        own.insert(own.end(), {{"host", Tr::phrase("The device's IP address"), Required},
                               {"vendor", Tr::phrase("Vendor id, from its GSDML"), Required},
                               {"device", Tr::phrase("Device id, from its GSDML"), Required},
                               {"slot", Tr::phrase("Slot"), Required},
                               {"index", Tr::phrase("Index of the record"), Required},
                               {"subslot", Tr::phrase("Subslot, if not 1")},
                               {"api", Tr::phrase("API, if not 0")},
                               {"instance", Tr::phrase("Instance, if not 1")}});
        return own;
    };
    static const std::vector<Verb> verbs{
        {"import",
         Tr::phrase("Import a block"),
         {{"input", Tr::phrase("File"), Required},
          address,
          {"crc", Tr::phrase("F_iPar_CRC, if not the plan's")}}},
        {"export", Tr::phrase("Export a version"), {version, {"output", Tr::phrase("Save as"), Required}}},
        {"compare",
         Tr::phrase("Compare two versions"),
         {version, {"with", Tr::phrase("With version"), Required}}},
        {"roll-back", Tr::phrase("Make a version current again"), {version}},
        {"backup", Tr::phrase("Back up from a device"),
         withDevice({address, {"size", Tr::phrase("Most octets, if over 32767")}})},
        {"restore", Tr::phrase("Restore to a device"), withDevice({version})}};
    return verbs;
}

Result<IParOutcome> carryOutIPar(const Order& order, const QString& project, const Progress& progress)
{
    const IParArchive archive(project);
    if (order.is("backup")) {
        return backUp(order, archive, progress);
    }
    Numbers number{order};
    if (order.is("import")) {
        const std::uint16_t address = number.word("address");
        const auto crc = order["crc"].isEmpty() ? std::nullopt : std::optional(number("crc", 0xFFFF'FFFF));
        return number.status.and_then([&] { return readFile(order["input"], profisafe::largestIParBlock); })
            .and_then([&](const QByteArray& content) {
                return added(archive, {.address = address,
                                       .source = order["input"].section(u'/', -1),
                                       .iParCrc = crc,
                                       .data = copyOf(bytesOf(content))});
            });
    }
    const std::uint32_t id = number("version", 0xFFFF'FFFF);
    return number.status.and_then([&] { return archive.load(id); }).and_then([&](IParVersion version) {
        return carryOutOnVersion(order, project, std::move(version), progress);
    });
}

Table octetsTable(ByteBuffer first, std::optional<ByteBuffer> second)
{
    std::vector<std::size_t> offsets;
    for (std::size_t offset = 0; offset < std::max(first.size(), second ? second->size() : 0);
         offset += octetsPerRow) {
        if (!second || !std::ranges::equal(rowOf(first, offset), rowOf(*second, offset))) {
            offsets.push_back(offset);
        }
    }
    std::vector<Column> columns{{Tr::tr("Offset"), true}, {Tr::tr("Octets")}, {Tr::tr("In the other")}};
    columns.resize(second ? 3 : 2);
    const auto kept = std::make_shared<const std::pair<ByteBuffer, std::optional<ByteBuffer>>>(
        std::move(first), std::move(second));
    return tableOf(std::move(columns), std::move(offsets), [kept](std::size_t offset) {
        Row row{numberCell(static_cast<std::int64_t>(offset)), {qString(toHex(rowOf(kept->first, offset)))}};
        if (kept->second) {
            row.push_back({qString(toHex(rowOf(*kept->second, offset)))});
        }
        return row;
    });
}

} // namespace busproof::station
