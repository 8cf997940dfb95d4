// The safety modules of a plant: the device files, where each module sits, and its F-parameters;
// the FSoE slaves; and the safety functions that they serve.
// A plan is a value: undo keeps the old one, and the audit trail lists the differences.
#pragma once

#include "fsoe/slave_settings.h"
#include "gsd/device_file.h"
#include "plan/safety_function.h"

#include <memory>

namespace busproof::plan {

/// A file as its maker shipped it. The project keeps `content`, and the rest is read from that.
struct LibraryFile {
    QString name;
    QString sha256;
    QByteArray content;
    std::vector<gsd::DeviceFile> devices;
};

using SharedFile = std::shared_ptr<const LibraryFile>;

Result<SharedFile> readLibraryFile(const QString& path, const QByteArray& content,
                                   const Progress& progress = {});
Result<SharedFile> openLibraryFile(const QString& path, const Progress& progress = {});

struct Place {
    QString station;
    std::uint32_t slot = 0;
    std::uint32_t subslot = 0; ///< 0 on PROFIBUS, which has none.

    /// "press-1/3/1"
    QString text() const;

    /// Station names do not differ by case.
    auto key() const { return std::tuple(station.toLower(), slot, subslot); }
};

struct PlannedModule {
    Place place;
    SharedFile file;
    gsd::ModuleRef ref; ///< Points into `file`.
    profisafe::FRecord record;

    const profisafe::SafetyModule& module() const { return ref.module(); }
};

struct Signing {
    QString signature;
    QString user;
    Timestamp time;

    bool operator==(const Signing&) const = default;
};

struct AddressRange {
    std::uint32_t firstDestination = 1;
    std::optional<std::uint32_t> source;
    QString station; ///< Empty for all.
};

/// An edit that fails may leave it half changed, so edits are made to a copy.
struct Plan {
    std::vector<SharedFile> library;
    std::vector<PlannedModule> modules; ///< By place.
    std::optional<Signing> signing;
    std::vector<fsoe::SlaveSettings> slaves;
    std::vector<SafetyFunction> functions;

    /// Without a subslot, the slot's first module.
    const PlannedModule* find(const Place& place) const;
    bool holds(const LibraryFile& file) const;

    /// Covers each module's place, identity, description and record. "1A2B-3C4D-5E6F-7A8B"
    QString signature() const;

    /// The library's copy, if it has a file of the same content.
    SharedFile addFile(const SharedFile& file);

    /// Refuses a file that modules still use.
    Result<> removeFile(const SharedFile& file);

    /// With its default record. A subslot of 0 stands for the module's usual one. Returns the place.
    Result<Place> add(Place place, const SharedFile& file, const QString& moduleId);

    Result<> move(const Place& from, const Place& to);
    Result<> remove(const Place& place);

    /// Each setting is NAME=VALUE.
    Result<> set(const Place& place, const QStringList& settings);

    /// Numbers the modules in order, passing over addresses that other stations use.
    Result<> assign(const AddressRange& range);

    /// Null if there is none.
    const fsoe::SlaveSettings* findSlave(const QString& name) const;
    Result<> addSlave(const fsoe::SlaveSettings& slave);
    /// Each setting is NAME=VALUE. Refuses an id or address that another slave has.
    Result<> setSlave(const QString& name, const QStringList& settings);
    Result<> removeSlave(const QString& name);
    /// Replaces the one of its name.
    void keepFunction(const SafetyFunction& function);
    /// It holds nothing that the user has entered.
    bool isEmpty() const { return modules.empty() && slaves.empty() && functions.empty(); }
};

/// The account that is at the computer.
QString currentUser();

} // namespace busproof::plan
