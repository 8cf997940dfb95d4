#include "store/ipar_archive.h"

#include "plan/plan.h"
#include "store/project.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace busproof {

using profisafe::IParVersion;

namespace {

std::string sha256Of(Bytes data)
{
    return QCryptographicHash::hash(QByteArrayView(data.data(), std::ssize(data)), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

constexpr std::string_view versionColumns = "id, address, time, origin, source, ipar_crc, order_number";

IParVersion versionIn(Statement& row)
{
    IParVersion version{row.integer(), row.integer<std::uint16_t>(), row.time(),
                        iParOrigins.fromKey(row.text()), qString(row.text())};
    if (const std::int64_t crc = row.integer(); crc >= 0) {
        version.iParCrc = static_cast<std::uint32_t>(crc);
    }
    version.orderNumber = qString(row.text());
    return version;
}

std::optional<std::uint32_t> plannedIParCrc(Database& database, std::uint16_t address)
{
    Statement row = database.prepare("SELECT record FROM raw_safety_modules WHERE destination = ?");
    const auto received = row.with(address).step() ? profisafe::decodeRecord(row.blob()) : failure(QString());
    return received && received->record.holds(profisafe::FParameter::IParCrc)
               ? std::optional(received->record.value(profisafe::FParameter::IParCrc))
               : std::nullopt;
}

} // namespace

std::int64_t addIParVersion(Database& database, const IParVersion& version)
{
    database.prepare("INSERT OR IGNORE INTO raw_ipar_versions VALUES (NULL,?,?,?,?,?,?,?,?,?)")
        .run(version.address, version.time, iParOrigins.key(version.origin), version.source.toStdString(),
             version.iParCrc ? std::int64_t{*version.iParCrc} : -1, version.orderNumber.toStdString(),
             plan::currentUser().toStdString(), sha256Of(version.data), Bytes(version.data));
    return database.integer("SELECT last_insert_rowid()");
}

std::map<std::uint16_t, ByteBuffer> iParBlocksBefore(Database& database, Timestamp time)
{
    std::map<std::uint16_t, ByteBuffer> blocks;
    Statement row = database.prepare("SELECT address, data, max(time) FROM raw_ipar_versions WHERE origin <> "
                                     "'captured_restore' AND time < ? GROUP BY address");
    for (row.with(time); row.step();) {
        const auto address = row.integer<std::uint16_t>();
        blocks[address] = copyOf(row.blob());
    }
    return blocks;
}

Result<std::vector<ArchivedVersion>> IParArchive::list() const
{
    if (m_project.isEmpty()) {
        return {};
    }
    return openProject(m_project).and_then([](const std::unique_ptr<Database>& database) {
        std::vector<ArchivedVersion> versions;
        std::optional<std::uint16_t> settled;
        for (Statement row = database->prepare(
                 "SELECT " + std::string(versionColumns) +
                 ", length(data), sha256, user FROM raw_ipar_versions ORDER BY address, time DESC, id DESC");
             row.step();) {
            ArchivedVersion& one = versions.emplace_back(
                ArchivedVersion{versionIn(row), row.integer(), qString(row.text()), qString(row.text())});
            one.isCurrent = one.version.address != 0 &&
                            one.version.origin != IParVersion::Origin::CapturedRestore &&
                            std::exchange(settled, one.version.address) != one.version.address;
        }
        return database->status().map([&] { return versions; });
    });
}

Result<IParVersion> IParArchive::load(std::int64_t id) const
{
    return openProject(m_project).and_then(
        [&](const std::unique_ptr<Database>& database) -> Result<IParVersion> {
            Statement row = database->prepare("SELECT " + std::string(versionColumns) +
                                              ", data, sha256 FROM raw_ipar_versions WHERE id = ?");
            if (!row.with(id).step()) {
                return database->ok() ? failure(m_project, Tr::tr("it has no iParameter version %1").arg(id))
                                      : failure(database->status().error());
            }
            IParVersion version = versionIn(row);
            version.data = copyOf(row.blob());
            return sha256Of(version.data) == row.text()
                       ? Result<IParVersion>(version)
                       : failure(m_project, Tr::tr("iParameter version %1 no longer fits its hash").arg(id));
        });
}

Result<std::int64_t> IParArchive::add(IParVersion version) const
{
    if (version.data.size() < 4 || version.data.size() > profisafe::largestIParBlock) {
        return failure(version.source, Tr::tr("it has %1 octets, and iParameters have 4 to %2")
                                           .arg(version.data.size())
                                           .arg(profisafe::largestIParBlock));
    }
    std::int64_t id = 0;
    const auto write = [&](Database& database) {
        database.execute("BEGIN IMMEDIATE");
        // Never before an earlier version, whose capture's clock may have been ahead.
        const Timestamp latestKept(Duration(
            database.integer("SELECT coalesce(max(time), 0) + 1 FROM raw_ipar_versions WHERE address = " +
                             std::to_string(version.address))));
        version.time = std::max<Timestamp>(std::chrono::system_clock::now(), latestKept);
        version.iParCrc = version.iParCrc ? version.iParCrc : plannedIParCrc(database, version.address);
        id = addIParVersion(database, version);
        database.execute("COMMIT");
        return database.status();
    };
    return writeToProject(m_project, write).map([&] { return id; });
}

Result<ByteBuffer> IParArchive::latest(std::uint16_t address)
{
    return (QFileInfo::exists(m_project) ? list() : std::vector<ArchivedVersion>())
        .and_then([&](const std::vector<ArchivedVersion>& versions) {
            const auto found = std::ranges::find_if(versions, [&](const ArchivedVersion& one) {
                return one.isCurrent && one.version.address == address;
            });
            return found == versions.end() ? ByteBuffer()
                                           : load(found->version.id).map([](IParVersion version) {
                                                 return std::move(version.data);
                                             });
        });
}

Result<> IParArchive::keep(std::uint16_t address, Bytes block)
{
    return add({.address = address,
                .origin = IParVersion::Origin::Server,
                .source = "simulation",
                .iParCrc = profisafe::IParDevice::signatureOf(block),
                .data = copyOf(block)})
        .map([](std::int64_t) {});
}

} // namespace busproof
