#include "station/sqlite_queue.h"

#include "base/files.h"
#include "store/database.h"

#include <QDir>
#include <QStandardPaths>

namespace busproof::station {

using telecontrol::Event;
using telecontrol::QueueState;

namespace {

constexpr std::uint32_t queueApplicationId = 0x42507271; // "BPrq"

class SqliteQueue final : public telecontrol::EventQueue {
public:
    explicit SqliteQueue(std::unique_ptr<Database> database) : m_database(std::move(database)) {}

    QueueState restored() override
    {
        QueueState state;
        for (Statement row = m_database->prepare("SELECT dropped, last, form_hash FROM state"); row.step();) {
            state = {row.integer(), row.integer(), {}, row.text()};
        }
        for (Statement row = m_database->prepare("SELECT name, acknowledged FROM masters"); row.step();) {
            const std::string name = row.text();
            state.acknowledged[name] = row.integer();
        }
        return state;
    }

    std::int64_t capacity() const override { return 10'000'000; }

    void append(const Event& event) override
    {
        begin();
        const Reading& reading = event.reading;
        m_insert.run(event.id, event.accepted, event.station, event.address, reading.value,
                     reading.deviceTime, reading.quality, reading.type, reading.cause);
    }

    std::vector<Event> after(std::int64_t id, std::size_t most) override
    {
        std::vector<Event> events;
        for (Statement& row = m_select.with(id, most); row.step();) {
            const Event event{row.integer(),
                              row.time(),
                              row.integer<std::uint16_t>(),
                              row.integer<std::uint32_t>(),
                              {row.real(), row.optionalTime(), row.integer<std::uint16_t>(),
                               row.integer<std::uint8_t>(), row.integer<std::uint8_t>()}};
            events.push_back(event);
        }
        return events;
    }

    Result<> commit(const QueueState& state) override
    {
        begin();
        m_database->prepare("DELETE FROM events WHERE id <= ?").run(state.dropped);
        m_database->prepare("UPDATE state SET dropped = ?, last = ?, form_hash = ?")
            .run(state.dropped, state.last, state.formHash);
        m_database->execute("DELETE FROM masters");
        for (const auto& [name, acknowledged] : state.acknowledged) {
            m_database->prepare("INSERT INTO masters VALUES (?,?)").run(name, acknowledged);
        }
        m_database->execute("COMMIT");
        m_isOpen = false;
        return m_database->status();
    }

private:
    void begin()
    {
        if (!std::exchange(m_isOpen, true)) {
            m_database->execute("BEGIN");
        }
    }

    std::unique_ptr<Database> m_database;
    Statement m_insert = m_database->prepare("INSERT INTO events VALUES (?,?,?,?,?,?,?,?,?)");
    Statement m_select = m_database->prepare("SELECT * FROM events WHERE id > ? ORDER BY id LIMIT ?");
    bool m_isOpen = false;
};

// Read past SQLite, so that somebody's other database is not touched.
bool isQueueOrEmpty(const QString& path)
{
    const QByteArray header = readFileStart(path, 100).value_or(QByteArray());
    ByteReader reader(bytesOf(header));
    reader.skip(68);
    return header.isEmpty() || reader.u32be() == queueApplicationId;
}

} // namespace

Result<std::unique_ptr<telecontrol::EventQueue>> openEventQueue(const QString& path)
{
    if (const auto writable = checkWritable(path); !writable) {
        return failure(writable.error());
    }
    if (!isQueueOrEmpty(path)) {
        return failure(path, Tr::tr("not a queue of events; choose another name"));
    }
    auto database = std::make_unique<Database>(path, Database::Mode::Create);
    database->execute("PRAGMA busy_timeout = 500; PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = "
                      "FULL; BEGIN EXCLUSIVE");
    if (!database->ok()) {
        return failure(
            Tr::tr("%1; is another outstation using this queue?").arg(database->status().error().message));
    }
    const std::int64_t version = database->integer("PRAGMA user_version");
    if (version > 1) {
        return failure(path, Tr::tr("the queue is from a newer Busproof"));
    }
    if (version == 0) {
        database->execute(
            "PRAGMA user_version = 1; PRAGMA application_id = " + std::to_string(queueApplicationId) + R"(;
            CREATE TABLE events (id INTEGER PRIMARY KEY, accepted, station, address, value, time, quality, type, cause);
            CREATE TABLE masters (name PRIMARY KEY, acknowledged);
            CREATE TABLE state (dropped, last, form_hash);
            INSERT INTO state VALUES (0, 0, ''))");
    }
    database->execute("COMMIT; PRAGMA journal_mode = WAL");
    const Database& opened = *database;
    auto queue = std::make_unique<SqliteQueue>(std::move(database));
    return opened.status().map([&] { return std::unique_ptr<telecontrol::EventQueue>(std::move(queue)); });
}

QString usualQueuePath(std::uint16_t port, std::uint16_t station)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Busproof");
    folder.mkpath(QStringLiteral("."));
    return folder.filePath(QStringLiteral("events-%1-%2.sqlite").arg(port).arg(station));
}

} // namespace busproof::station
