#include "plan/plan.h"

#include <QCryptographicHash>
#include <QDir>

#include <algorithm>
#include <set>

namespace busproof::plan {
namespace {

using profisafe::FParameter;

Result<Place> checkedPlace(const Plan& plan, Place place, const profisafe::SafetyModule& module)
{
    const bool isProfibus = module.bus == profisafe::Bus::Profibus;
    const std::uint32_t highestSlot = isProfibus ? 0xFF : 0xFFFF;
    constexpr qsizetype longestName = 240;
    place.station = place.station.simplified();
    if (place.station.isEmpty() || place.station.size() > longestName) {
        return failure(Tr::tr("a station needs a name of 1 to %1 letters").arg(longestName));
    }
    if (place.slot > highestSlot || place.subslot > 0xFFFF) {
        return failure(Tr::tr("the slot must be 0..%1, and the subslot at most 65535").arg(highestSlot));
    }
    if (isProfibus && place.subslot != 0) {
        return failure(Tr::tr("a PROFIBUS module has no subslot"));
    }
    if (!isProfibus && place.subslot == 0) {
        place.subslot = module.subslot.value_or(1);
    }
    if (const PlannedModule* other = plan.find(place)) {
        return failure(Tr::tr("%1 already holds %2; each module needs its own place")
                           .arg(place.text(), other->module().name));
    }
    return place;
}

void insertInOrder(std::vector<PlannedModule>& modules, PlannedModule added)
{
    const auto place = std::ranges::lower_bound(modules, added.place.key(), {},
                                                [](const PlannedModule& one) { return one.place.key(); });
    modules.insert(place, std::move(added));
}

tl::unexpected<Error> nothingAt(const Place& place)
{
    return failure(Tr::tr("the plan has no module at %1").arg(place.text()));
}

} // namespace

Result<SharedFile> readLibraryFile(const QString& path, const QByteArray& content, const Progress& progress)
{
    return gsd::readDeviceFiles(path, content, {.progress = progress})
        .map([&](std::vector<gsd::DeviceFile> devices) -> SharedFile {
            const QString hash = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
            return std::make_shared<LibraryFile>(
                LibraryFile{QFileInfo(path).fileName(), hash, content, std::move(devices)});
        });
}

Result<SharedFile> openLibraryFile(const QString& path, const Progress& progress)
{
    return gsd::loadDeviceContent(path).and_then(
        [&](const QByteArray& content) { return readLibraryFile(path, content, progress); });
}

QString Place::text() const
{
    return QStringLiteral("%1/%2").arg(station, QString::number(slot)) +
           (subslot == 0 ? QString() : QStringLiteral("/%1").arg(subslot));
}

bool Plan::holds(const LibraryFile& file) const
{
    return std::ranges::count(library, file.sha256, &LibraryFile::sha256) > 0;
}

const PlannedModule* Plan::find(const Place& place) const
{
    const auto found = std::ranges::lower_bound(modules, place.key(), {},
                                                [](const PlannedModule& one) { return one.place.key(); });
    if (found == modules.end()) {
        return nullptr;
    }
    const Place wanted{place.station, place.slot, place.subslot == 0 ? found->place.subslot : place.subslot};
    return found->place.key() == wanted.key() ? &*found : nullptr;
}

QString Plan::signature() const
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const PlannedModule& one : modules) {
        const profisafe::ModuleChecks& checks = one.ref.checks();
        const QStringList line{one.place.station.toLower(),
                               QString::number(one.place.slot),
                               QString::number(one.place.subslot),
                               one.module().id,
                               checks.crc0.computedText(),
                               checks.ioCrc.computedText(),
                               qString(toHex(one.record.encode(), ""))};
        hash.addData((line.join(u'\t') + u'\n').toUtf8());
    }
    const QString digits = hash.result().toHex().toUpper();
    return QStringList{digits.mid(0, 4), digits.mid(4, 4), digits.mid(8, 4), digits.mid(12, 4)}.join(u'-');
}

const fsoe::SlaveSettings* Plan::findSlave(const QString& name) const
{
    const auto found = std::ranges::find_if(slaves, [&](const fsoe::SlaveSettings& one) {
        return one.name.compare(name.simplified(), Qt::CaseInsensitive) == 0;
    });
    return found == slaves.end() ? nullptr : &*found;
}

Result<> Plan::addSlave(const fsoe::SlaveSettings& slave)
{
    if (slave.name.isEmpty() || findSlave(slave.name) != nullptr) {
        return failure(Tr::tr("each FSoE slave needs a name of its own"));
    }
    slaves.push_back(slave);
    return {};
}

Result<> Plan::setSlave(const QString& name, const QStringList& settings)
{
    if (findSlave(name) == nullptr) {
        return failure(Tr::tr("there is no FSoE slave \"%1\"").arg(name));
    }
    fsoe::SlaveSettings& slave = slaves[findSlave(name) - slaves.data()];
    for (const QString& setting : settings) {
        if (auto done = slave.set(setting.contains(u'=') ? setting.section(u'=', 0, -2).trimmed() : QString(),
                                  setting.section(u'=', -1));
            !done) {
            return done;
        }
    }
    for (const fsoe::SlaveSettings& other : slaves) {
        if (&other != &slave && ((slave.address != 0 && other.address == slave.address) ||
                                 (slave.connectionId != 0 && other.connectionId == slave.connectionId))) {
            return failure(slave.name, Tr::tr("its id or address is also that of %1").arg(other.name));
        }
    }
    return {};
}

Result<> Plan::removeSlave(const QString& name)
{
    return setSlave(name, {}).map([&] { slaves.erase(slaves.begin() + (findSlave(name) - slaves.data())); });
}

void Plan::keepFunction(const SafetyFunction& function)
{
    const auto found = std::ranges::find(functions, function.name, &SafetyFunction::name);
    (found != functions.end() ? *found : functions.emplace_back()) = function;
}

SharedFile Plan::addFile(const SharedFile& file)
{
    const auto known = std::ranges::find(library, file->sha256, &LibraryFile::sha256);
    return known != library.end() ? *known : library.emplace_back(file);
}

Result<> Plan::removeFile(const SharedFile& file)
{
    if (const auto user = std::ranges::find(modules, file, &PlannedModule::file); user != modules.end()) {
        return failure(
            Tr::tr("%1 is used by the module at %2; remove that first").arg(file->name, user->place.text()));
    }
    std::erase(library, file);
    return {};
}

Result<Place> Plan::add(Place place, const SharedFile& file, const QString& moduleId)
{
    const SharedFile kept = addFile(file);
    const auto ref = gsd::findModule(gsd::safetyModulesOf(kept->devices), moduleId);
    if (!ref) {
        return failure(kept->name, ref.error().message);
    }
    return checkedPlace(*this, std::move(place), ref->module()).map([&](const Place& checked) {
        insertInOrder(modules, {checked, kept, *ref, ref->module().defaultRecord()});
        return checked;
    });
}

Result<> Plan::move(const Place& from, const Place& to)
{
    const PlannedModule* found = find(from);
    if (found == nullptr) {
        return nothingAt(from);
    }
    PlannedModule moved = *found;
    modules.erase(modules.begin() + (found - modules.data()));
    const auto checked = checkedPlace(*this, to, moved.module());
    moved.place = checked.value_or(moved.place);
    insertInOrder(modules, std::move(moved));
    return checked.map([](const Place&) {});
}

Result<> Plan::remove(const Place& place)
{
    const PlannedModule* found = find(place);
    if (found == nullptr) {
        return nothingAt(place);
    }
    modules.erase(modules.begin() + (found - modules.data()));
    return {};
}

Result<> Plan::set(const Place& place, const QStringList& settings)
{
    const PlannedModule* found = find(place);
    if (found == nullptr) {
        return nothingAt(place);
    }
    const auto record = found->module().withSettings(found->record, settings);
    if (!record) {
        return failure(found->place.text(), record.error().message);
    }
    modules[found - modules.data()].record = *record;
    return {};
}

Result<> Plan::assign(const AddressRange& range)
{
    std::vector<Place> chosen;
    std::set<std::uint32_t> taken;
    for (const PlannedModule& one : modules) {
        if (range.station.isEmpty() ||
            one.place.station.compare(range.station.simplified(), Qt::CaseInsensitive) == 0) {
            chosen.push_back(one.place);
        } else {
            taken.insert(one.record.value(FParameter::DestAdd));
        }
    }
    if (chosen.empty()) {
        return failure(range.station.isEmpty() ? Tr::tr("the plan has no modules")
                                               : Tr::tr("the plan has no station \"%1\"").arg(range.station));
    }
    std::uint32_t address = range.firstDestination;
    for (const Place& place : chosen) {
        while (taken.contains(address)) {
            ++address;
        }
        QStringList settings{QStringLiteral("F_Dest_Add=%1").arg(address++)};
        if (range.source) {
            settings << QStringLiteral("F_Source_Add=%1").arg(*range.source);
        }
        if (const auto done = set(place, settings); !done) {
            return failure(done.error());
        }
    }
    return {};
}

QString currentUser()
{
    for (const char* variable : {"USER", "USERNAME", "LOGNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            return qEnvironmentVariable(variable);
        }
    }
    return QDir::home().dirName();
}

} // namespace busproof::plan
