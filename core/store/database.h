// A thin owner of SQLite's handles. The first error sticks and turns all later work into nothing,
// so a job runs its statements and asks once, with status().
#pragma once

#include "base/bytes.h"
#include "base/progress.h"
#include "base/timestamp.h"

#include <concepts>
#include <memory>
#include <optional>

struct sqlite3;
struct sqlite3_stmt;

namespace busproof {

class Database;

class Statement {
public:
    Statement(Database& database, std::string_view sql);

    /// Starts the statement again with these values for its placeholders.
    template <typename... Values>
    Statement& with(const Values&... values)
    {
        restart();
        return add(values...);
    }

    /// Binds further placeholders.
    template <typename... Values>
    Statement& add(const Values&... values)
    {
        (bind(values), ...);
        return *this;
    }

    void restart();

    /// False after the last row, and on an error.
    bool step();

    template <typename... Values>
    void run(const Values&... values)
    {
        with(values...).step();
    }

    // Each reads the row's next column.
    template <std::integral Integer = std::int64_t>
    Integer integer()
    {
        return static_cast<Integer>(nextInteger());
    }
    double real(); ///< NULL reads as NaN, which is how SQLite stores one.
    std::string text();
    Bytes blob(); ///< Valid until the next step.
    Duration duration() { return Duration(nextInteger()); }
    Timestamp time() { return Timestamp(duration()); }
    std::optional<Timestamp> optionalTime();
    Moment moment() { return {time(), integer()}; }

private:
    void bind(std::integral auto value) { bindInteger(static_cast<std::int64_t>(value)); }
    void bind(Duration value) { bindInteger(value.count()); }
    void bind(Timestamp value) { bind(value.time_since_epoch()); }
    void bind(const std::optional<Timestamp>& value);
    void bind(const Moment& value) { add(value.time, value.packet); }
    void bind(double value);
    void bind(std::string_view value);
    void bind(Bytes value);
    void bindInteger(std::int64_t value);
    std::int64_t nextInteger();

    Database* m_database;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_handle;
    int m_placeholder = 0;
    int m_column = 0;
};

/// For one thread at a time.
class Database {
public:
    enum class Mode : std::uint8_t { Existing, Create, Immutable };

    Database(const QString& path, Mode mode);
    Q_DISABLE_COPY_MOVE(Database)
    ~Database();

    /// The file's first octets; nothing while this program has it open as a database. Closing a file
    /// in any other way would drop the locks that those connections hold on it.
    static std::optional<Result<QByteArray>> peek(const QString& path, qint64 count);

    void execute(const std::string& sql);
    Statement prepare(std::string_view sql) { return {*this, sql}; }

    /// The first column of the first row.
    std::int64_t integer(std::string_view sql);

    /// Replaces all of this database, or nothing of it.
    Result<> copyFrom(Database& source, const Progress& progress);

    const QString& path() const { return m_path; }
    bool ok() const { return !m_error; }
    Result<> status() const;

    /// For a fault that the caller has found in the data.
    void fail(const QString& cause);
    /// Rolls back, and forgets the error.
    void recover();

private:
    friend class Statement;
    void check(int code);

    QString m_path;
    QString m_identity;
    sqlite3* m_handle = nullptr;
    std::optional<QString> m_error;
};

} // namespace busproof
