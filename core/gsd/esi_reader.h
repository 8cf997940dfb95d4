// Finds the FSoE modules of an EtherCAT ESI file by their shape.
#pragma once

#include "fsoe/slave_settings.h"

namespace busproof::gsd {

struct EsiFile {
    QString name;
    QString vendor;
    std::vector<fsoe::ModuleDescription> modules; ///< Devices too, each in its latest revision.

    /// With its defaults. `module` is an id, or a name that only one has.
    Result<fsoe::SlaveSettings> slaveOf(const QString& module, const QString& slaveName) const;
};

Result<EsiFile> readEsi(const QString& name, const QByteArray& content);
Result<EsiFile> openEsi(const QString& path);
/// By its first octets.
bool looksLikeEsi(const QString& path);

} // namespace busproof::gsd
