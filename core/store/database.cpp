#include "store/database.h"

#include "base/files.h"

#include <QFileInfo>
#include <QUrl>

#include <sqlite3.h>

#include <limits>
#include <mutex>
#include <set>

namespace busproof {
namespace {

constexpr int lockWaitMilliseconds = 3000;

struct OpenFiles {
    std::mutex mutex;
    std::multiset<QString> paths;
};

OpenFiles& openFiles()
{
    static OpenFiles files;
    return files;
}

QString causeOf(int code, const char* detail)
{
    switch (code & 0xFF) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return Tr::tr("the project is being written by another program; try again when that has finished");
    case SQLITE_FULL:
        return Tr::tr("the disk is full");
    case SQLITE_READONLY:
        return Tr::tr("the project is read-only");
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
    case SQLITE_ERROR: // Our statements are right for a whole project, so this too means damage.
        return Tr::tr("the project is damaged (%1)").arg(QString::fromUtf8(detail));
    default:
        return QString::fromUtf8(detail);
    }
}

} // namespace

Statement::Statement(Database& database, std::string_view sql)
    : m_database(&database), m_handle(nullptr, sqlite3_finalize)
{
    if (database.ok()) {
        sqlite3_stmt* handle = nullptr;
        database.check(sqlite3_prepare_v2(database.m_handle, sql.data(), static_cast<int>(sql.size()),
                                          &handle, nullptr));
        m_handle.reset(handle);
    }
}

void Statement::restart()
{
    sqlite3_reset(m_handle.get());
    m_placeholder = 0;
}

bool Statement::step()
{
    if (!m_database->ok()) {
        return false;
    }
    m_column = 0;
    const int code = sqlite3_step(m_handle.get());
    m_database->check(code);
    return code == SQLITE_ROW;
}

void Statement::bindInteger(std::int64_t value)
{
    m_database->check(sqlite3_bind_int64(m_handle.get(), ++m_placeholder, value));
}

void Statement::bind(const std::optional<Timestamp>& value)
{
    if (value) {
        bind(*value);
    } else {
        m_database->check(sqlite3_bind_null(m_handle.get(), ++m_placeholder));
    }
}

void Statement::bind(double value)
{
    m_database->check(sqlite3_bind_double(m_handle.get(), ++m_placeholder, value));
}

// A null pointer would be stored as NULL, so empty texts and blobs get one that is not.
void Statement::bind(std::string_view value)
{
    m_database->check(sqlite3_bind_text64(m_handle.get(), ++m_placeholder, value.empty() ? "" : value.data(),
                                          value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(Bytes value)
{
    m_database->check(value.empty() ? sqlite3_bind_zeroblob(m_handle.get(), ++m_placeholder, 0)
                                    : sqlite3_bind_blob64(m_handle.get(), ++m_placeholder, value.data(),
                                                          value.size(), SQLITE_TRANSIENT));
}

std::int64_t Statement::nextInteger()
{
    return sqlite3_column_int64(m_handle.get(), m_column++);
}

double Statement::real()
{
    const int column = m_column++;
    return sqlite3_column_type(m_handle.get(), column) == SQLITE_NULL
               ? std::numeric_limits<double>::quiet_NaN()
               : sqlite3_column_double(m_handle.get(), column);
}

std::string Statement::text()
{
    const Bytes octets = blob();
    return {octets.begin(), octets.end()};
}

Bytes Statement::blob()
{
    const int column = m_column++;
    const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(m_handle.get(), column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_handle.get(), column))};
}

std::optional<Timestamp> Statement::optionalTime()
{
    const bool isNull = sqlite3_column_type(m_handle.get(), m_column) == SQLITE_NULL;
    const Timestamp value = time();
    return isNull ? std::nullopt : std::optional(value);
}

Database::Database(const QString& path, Mode mode) : m_path(path)
{
    const std::scoped_lock lock(openFiles().mutex);
    // As a URI, so that no file name is taken for ":memory:" or for options.
    QByteArray uri = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded();
    int flags = SQLITE_OPEN_READWRITE | (mode == Mode::Create ? SQLITE_OPEN_CREATE : 0);
    if (mode == Mode::Immutable) {
        uri += "?immutable=1";
        flags = SQLITE_OPEN_READONLY;
    }
    check(
        sqlite3_open_v2(uri.constData(), &m_handle, flags | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, nullptr));
    if (ok()) {
        sqlite3_busy_timeout(m_handle, lockWaitMilliseconds);
        // As SQLite advises for files from elsewhere.
        sqlite3_db_config(m_handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
        execute("PRAGMA cell_size_check = ON");
    }
    m_identity = *openFiles().paths.insert(QFileInfo(path).canonicalFilePath());
}

std::optional<Result<QByteArray>> Database::peek(const QString& path, qint64 count)
{
    const std::scoped_lock lock(openFiles().mutex);
    const QString identity = QFileInfo(path).canonicalFilePath();
    return !identity.isEmpty() && openFiles().paths.contains(identity)
               ? std::nullopt
               : std::optional(readFileStart(path, count));
}

Database::~Database()
{
    sqlite3_close_v2(m_handle); // Rolls back what was not committed.
    const std::scoped_lock lock(openFiles().mutex);
    openFiles().paths.erase(openFiles().paths.find(m_identity));
}

void Database::execute(const std::string& sql)
{
    if (ok()) {
        check(sqlite3_exec(m_handle, sql.c_str(), nullptr, nullptr, nullptr));
    }
}

void Database::recover()
{
    sqlite3_exec(m_handle, "ROLLBACK", nullptr, nullptr, nullptr);
    m_error.reset();
}

std::int64_t Database::integer(std::string_view sql)
{
    Statement query = prepare(sql);
    return query.step() ? query.integer() : 0;
}

Result<> Database::copyFrom(Database& source, const Progress& progress)
{
    if (!ok()) {
        return status();
    }
    // SQLite begins a backup anew at each commit of another connection, unless the source is held for
    // reading.
    source.execute("BEGIN; SELECT count(*) FROM sqlite_schema");
    const std::unique_ptr<sqlite3_backup, int (*)(sqlite3_backup*)> backup(
        sqlite3_backup_init(m_handle, "main", source.m_handle, "main"), sqlite3_backup_finish);
    constexpr int pagesPerStep = 1024;
    int code = backup ? SQLITE_OK : sqlite3_errcode(m_handle);
    while (code == SQLITE_OK) {
        code = sqlite3_backup_step(backup.get(), pagesPerStep);
        const double pages = std::max(sqlite3_backup_pagecount(backup.get()), 1);
        if (code == SQLITE_OK && !carryOn(progress, 1 - (sqlite3_backup_remaining(backup.get()) / pages))) {
            return cancellation();
        }
    }
    if (code != SQLITE_DONE) {
        fail(causeOf(code, sqlite3_errstr(code)));
    }
    return status();
}

Result<> Database::status() const
{
    return m_error ? Result<>(failure(m_path, *m_error)) : Result<>();
}

void Database::fail(const QString& cause)
{
    if (ok()) {
        m_error = cause;
    }
}

void Database::check(int code)
{
    if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE && ok()) {
        fail(causeOf(code, sqlite3_errmsg(m_handle)));
    }
}

} // namespace busproof
