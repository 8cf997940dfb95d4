#include "store/plan_store.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace busproof {
namespace {

using plan::Plan;

constexpr std::string_view selectModules =
    "SELECT station, slot, subslot, file, module, record FROM raw_safety_modules";

Result<> loadLibrary(Database& database, Plan& loaded, const Progress& progress)
{
    Statement rows = database.prepare("SELECT name, sha256, content FROM raw_device_files ORDER BY rowid");
    while (rows.step()) {
        const QString name = qString(rows.text());
        const QString hash = qString(rows.text());
        const Bytes packed = rows.blob();
        const auto file =
            plan::readLibraryFile(name, qUncompress(packed.data(), std::ssize(packed)), progress);
        if (!file && file.error().cancelled) {
            return cancellation();
        }
        if (!file || (*file)->sha256 != hash) {
            return failure(database.path(),
                           Tr::tr("the project is damaged (%1)").arg(file ? name : file.error().message));
        }
        loaded.library.push_back(*file);
    }
    return {};
}

Result<> loadModules(Database& database, Plan& loaded)
{
    Statement rows = database.prepare(selectModules);
    while (rows.step()) {
        const plan::Place place{qString(rows.text()), rows.integer<std::uint32_t>(),
                                rows.integer<std::uint32_t>()};
        const auto file = std::ranges::find(loaded.library, qString(rows.text()), &plan::LibraryFile::sha256);
        const QString id = qString(rows.text());
        const auto received = profisafe::decodeRecord(rows.blob());
        if (file == loaded.library.end() || !received || received->crc1 != received->record.crc1() ||
            !loaded.add(place, *file, id)) {
            return failure(database.path(), Tr::tr("the project is damaged (%1)").arg(place.text()));
        }
        loaded.modules[loaded.find(place) - loaded.modules.data()].record = received->record;
    }
    return {};
}

std::optional<plan::Signing> loadSigning(Database& database)
{
    Statement row = database.prepare("SELECT signature, user, time FROM raw_plan_signing");
    return row.step() ? std::optional(plan::Signing{qString(row.text()), qString(row.text()), row.time()})
                      : std::nullopt;
}

template <typename Item>
Result<> loadJsonRows(Database& database, const std::string& table, std::vector<Item>& items)
{
    for (Statement rows = database.prepare("SELECT json FROM " + table + " ORDER BY id"); rows.step();) {
        const auto item =
            Item::fromJson(QJsonDocument::fromJson(QByteArray::fromStdString(rows.text())).object());
        if (!item) {
            return failure(database.path(), Tr::tr("the project is damaged (%1)").arg(item.error().message));
        }
        items.push_back(*item);
    }
    return {};
}

template <typename Item>
void storeJsonRows(Database& database, const std::string& table, const std::vector<Item>& items)
{
    database.execute("DELETE FROM " + table);
    for (const Item& item : items) {
        database.prepare("INSERT INTO " + table + " VALUES (NULL,?)")
            .run(QJsonDocument(item.toJson()).toJson(QJsonDocument::Compact).toStdString());
    }
}

Result<> loadSlavesAndFunctions(Database& database, Plan& loaded)
{
    return loadJsonRows(database, "raw_fsoe_slaves", loaded.slaves).and_then([&] {
        return loadJsonRows(database, "raw_safety_functions", loaded.functions);
    });
}

bool holdsPlan(Database& database, const Plan& expected)
{
    std::size_t count = 0;
    for (Statement rows = database.prepare(selectModules); rows.step(); ++count) {
        const plan::PlannedModule* one = expected.find(
            {qString(rows.text()), rows.integer<std::uint32_t>(), rows.integer<std::uint32_t>()});
        if (one == nullptr || qString(rows.text()) != one->file->sha256 ||
            qString(rows.text()) != one->module().id ||
            !std::ranges::equal(rows.blob(), one->record.encode())) {
            return false;
        }
    }
    Plan stored;
    return count == expected.modules.size() && loadSlavesAndFunctions(database, stored) &&
           changesBetween(stored, {.slaves = expected.slaves, .functions = expected.functions}).empty() &&
           loadSigning(database) == expected.signing &&
           database.integer("SELECT count(*) FROM raw_device_files") == std::ssize(expected.library);
}

void storeLibrary(Database& database, const Plan& before, const Plan& after)
{
    for (const plan::SharedFile& file : before.library) {
        if (!after.holds(*file)) {
            database.prepare("DELETE FROM raw_device_files WHERE sha256 = ?").run(file->sha256.toStdString());
        }
    }
    for (const plan::SharedFile& file : after.library) {
        if (!before.holds(*file)) {
            database.prepare("INSERT INTO raw_device_files VALUES (?,?,?,?)")
                .run(file->sha256.toStdString(), file->name.toStdString(), file->content.size(),
                     bytesOf(qCompress(file->content)));
        }
    }
}

void storeModules(Database& database, const Plan& plan)
{
    using enum profisafe::FParameter;
    database.execute("DELETE FROM raw_safety_modules; DELETE FROM raw_plan_signing");
    Statement insert = database.prepare("INSERT INTO raw_safety_modules VALUES (?,?,?,?,?,?,?,?,?,?)");
    for (const auto& [place, file, ref, record] : plan.modules) {
        insert.run(place.station.toStdString(), place.slot, place.subslot, file->sha256.toStdString(),
                   ref.module().id.toStdString(), Bytes(record.encode()), record.value(SourceAdd),
                   record.value(DestAdd), record.value(WdTime), record.crc1());
    }
    if (plan.signing) {
        database.prepare("INSERT INTO raw_plan_signing VALUES (?,?,?)")
            .run(plan.signing->signature.toStdString(), plan.signing->user.toStdString(), plan.signing->time);
    }
}

} // namespace

Result<Plan> loadPlan(const QString& project, const Progress& progress)
{
    return openProject(project).and_then([&](const std::unique_ptr<Database>& database) {
        Plan loaded;
        database->execute("BEGIN");
        loaded.signing = loadSigning(*database);
        return loadLibrary(*database, loaded, progress)
            .and_then([&] { return loadModules(*database, loaded); })
            .and_then([&] { return loadSlavesAndFunctions(*database, loaded); })
            .and_then([&] { return database->status(); })
            .map([&] { return std::move(loaded); });
    });
}

Result<> savePlan(const QString& project, const Plan& before, const Plan& after, Phrase action)
{
    return writeToProject(project, [&](Database& database) {
        database.execute("PRAGMA journal_mode = WAL; BEGIN IMMEDIATE");
        if (!holdsPlan(database, before)) {
            database.fail(
                Tr::tr("another program has changed the address plan, so this change was not made"));
        }
        storeLibrary(database, before, after);
        storeModules(database, after);
        storeJsonRows(database, "raw_fsoe_slaves", after.slaves);
        storeJsonRows(database, "raw_safety_functions", after.functions);
        const Timestamp now = std::chrono::system_clock::now();
        Statement log = database.prepare("INSERT INTO raw_audit VALUES (NULL,?,?,?,?,?,?,?)");
        for (const auto& [place, item, old, changed] : plan::changesBetween(before, after)) {
            log.run(now, plan::currentUser().toStdString(), std::string_view(action.source),
                    place.toStdString(), item.toStdString(), old.toStdString(), changed.toStdString());
        }
        database.execute("COMMIT");
        return database.status();
    });
}

Result<Plan> editPlan(const QString& project, const std::function<Result<>(Plan&)>& edit, Phrase action)
{
    return (QFileInfo(project).size() > 0 ? loadPlan(project) : Plan()).and_then([&](const Plan& before) {
        Plan after = before;
        return edit(after).and_then([&] { return savePlan(project, before, after, action); }).map([&] {
            return after;
        });
    });
}

Result<std::vector<plan::AuditEntry>> loadAuditTrail(const QString& project)
{
    return openProject(project).and_then([](const std::unique_ptr<Database>& database) {
        Statement rows = database->prepare(
            "SELECT time, user, action, place, item, old_value, new_value FROM raw_audit ORDER BY id DESC");
        const auto text = [&] { return qString(rows.text()); };
        std::vector<plan::AuditEntry> entries;
        while (rows.step()) {
            entries.push_back({rows.time(), text(), text(), {text(), text(), text(), text()}});
        }
        return database->status().map([&] { return std::move(entries); });
    });
}

} // namespace busproof
