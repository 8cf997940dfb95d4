#include "store/project.h"

#include "base/files.h"
#include "store/migrations.h"

#include <QFileInfo>

namespace busproof {
namespace {

constexpr std::uint32_t applicationId = 0x42507266; // "BPrf"
constexpr QByteArrayView sqliteMagic("SQLite format 3\0", 16);

Result<> checkIdentity(const QString& path, std::int64_t application, std::int64_t version)
{
    if (application != applicationId) {
        return failure(path, Tr::tr("not a Busproof project"));
    }
    if (version > std::ssize(projectMigrations())) {
        return failure(path, Tr::tr("the project is from a newer Busproof (format %1; this one reads up to "
                                    "%2); update Busproof to open it")
                                 .arg(version)
                                 .arg(projectMigrations().size()));
    }
    return {};
}

// Read past SQLite, which may recover or checkpoint a file merely by opening it.
Result<> checkHeader(const QString& path)
{
    const auto peeked = Database::peek(path, 100);
    if (!peeked) {
        return {};
    }
    const Result<QByteArray>& header = *peeked;
    if (!header) {
        return failure(header.error());
    }
    ByteReader reader(bytesOf(*header));
    reader.skip(60);
    const std::uint32_t version = reader.u32be();
    reader.skip(4);
    return checkIdentity(path, header->startsWith(sqliteMagic) ? reader.u32be() : 0, version);
}

OpenProject bringUpToDate(std::unique_ptr<Database> database)
{
    // The write-ahead log may hold a later header than the file does.
    const std::int64_t version = database->integer("PRAGMA user_version");
    const auto ready = database->status()
                           .and_then([&] { return checkIdentity(database->path(), applicationId, version); })
                           .and_then([&] { return migrate(*database, projectMigrations()); });
    return ready ? OpenProject(std::move(database)) : failure(ready.error());
}

} // namespace

OpenProject openProject(const QString& path)
{
    return checkHeader(path).and_then([&] {
        // Where SQLite could not make and remove its side files, it must be told not to try.
        const bool isFrozen = !checkWritable(path) && !QFileInfo::exists(path + "-wal");
        return bringUpToDate(std::make_unique<Database>(path, isFrozen ? Database::Mode::Immutable
                                                                       : Database::Mode::Existing));
    });
}

namespace {

OpenProject openProjectForWriting(const QString& path)
{
    if (const auto writable = checkWritable(path); !writable) {
        return failure(writable.error());
    }
    const QFileInfo info(path);
    if (info.exists() && (!info.isFile() || info.size() > 0)) {
        return openProject(path);
    }
    return bringUpToDate(std::make_unique<Database>(path, Database::Mode::Create));
}

} // namespace

Result<> writeToProject(const QString& path, const std::function<Result<>(Database&)>& write)
{
    const bool isNew = !QFileInfo::exists(path);
    Result<> written = openProjectForWriting(path).and_then(
        [&](const std::unique_ptr<Database>& database) { return write(*database); });
    if (!written && isNew) {
        QFile::remove(path);
    }
    return written;
}

Result<> copyProject(const QString& source, const QString& target, const Progress& progress)
{
    if (isSameFile(source, target)) {
        return {};
    }
    const auto from = openProject(source);
    if (!from) {
        return failure(from.error());
    }
    return writeToProject(target, [&](Database& to) {
        return to.copyFrom(**from, progress).and_then([&] {
            // No monitor writes the copy.
            to.execute("UPDATE raw_analyses SET live = 2 WHERE live = 1");
            return to.status();
        });
    });
}

bool looksLikeProject(const QString& path)
{
    const auto start = Database::peek(path, sqliteMagic.size());
    return !start || start->value_or(QByteArray()).startsWith(sqliteMagic);
}

} // namespace busproof
