// A GSD or GSDML file, and the opening of whatever a maker ships it in.
#pragma once

#include "base/progress.h"
#include "profisafe/module_checks.h"

namespace busproof::gsd {

struct ModuleEntry {
    QString id;
    QString name;
    QString orderNumber;
};

struct DeviceFile {
    QString name;   ///< For messages: "maker.zip/device.gsd".
    QString member; ///< Its path in the archive; empty for a plain file.
    profisafe::Bus bus = profisafe::Bus::Profinet;
    QString format; ///< "GSDML V2.35", "GSD revision 5"
    QString vendor;
    QString model;
    QString orderNumber;
    std::vector<ModuleEntry> modules; ///< All of them, safe or not.
    std::vector<profisafe::SafetyModule> safetyModules;
    std::vector<profisafe::ModuleChecks> checks; ///< One for each safety module.

    /// The last part of `name`.
    QString shortName() const { return name.section(u'/', -1); }
};

struct ReadOptions {
    QString language; ///< As "de"; empty for the user's.
    Progress progress;
};

/// By content. An archive gives each device file in it, but of a GSD's languages only the best.
Result<std::vector<DeviceFile>> readDeviceFiles(const QString& name, const QByteArray& content,
                                                const ReadOptions& options = {});
Result<std::vector<DeviceFile>> openDeviceFiles(const QString& path, const ReadOptions& options = {});

/// Within the limit of size.
Result<QByteArray> loadDeviceContent(const QString& path);

/// The octets of `member` in an archive; `content` itself if `member` is empty.
Result<QByteArray> unpackMember(const QString& name, const QByteArray& content, const QString& member);

/// By its ending: .xml, .gsd and its language endings, .gsdx, .zip.
bool hasDeviceFileEnding(const QString& path);

/// True if `error` only says that the file is of another kind, which in a folder is no fault.
bool isOtherKindOfFile(const Error& error);

struct ModuleRef {
    const DeviceFile* file = nullptr;
    std::size_t index = 0;

    const profisafe::SafetyModule& module() const { return file->safetyModules.at(index); }
    const profisafe::ModuleChecks& checks() const { return file->checks.at(index); }
};

std::vector<ModuleRef> safetyModulesOf(std::span<const DeviceFile> files);

/// By its id; failing that, by its parent's id or its name, if only one has that.
Result<ModuleRef> findModule(std::span<const ModuleRef> modules, const QString& wanted);

} // namespace busproof::gsd
