// Every version of every F-address's iParameters, in the project. Versions are only ever added.
#pragma once

#include "base/keyed_names.h"
#include "profisafe/ipar_server.h"
#include "store/database.h"

#include <map>

namespace busproof {

inline constexpr KeyedNames<profisafe::IParVersion::Origin, 6> iParOrigins{{{
    {"server", Tr::phrase("saved by the simulated server")},
    {"captured_save", Tr::phrase("a save in a capture")},
    {"captured_restore", Tr::phrase("a restore in a capture")},
    {"device", Tr::phrase("backed up from the device")},
    {"import", Tr::phrase("imported")},
    {"roll_back", Tr::phrase("rolled back")},
}}};

struct ArchivedVersion {
    profisafe::IParVersion version; ///< Without its data, in a list.
    std::int64_t size = 0;
    QString sha256;
    QString user;
    bool isCurrent = false; ///< What a restore gives: the latest by time that is no captured restore.
};

/// Inside the caller's transaction, if there is one. Gives its id. One from a capture that is there already
/// is not added.
std::int64_t addIParVersion(Database& database, const profisafe::IParVersion& version);
/// The current block of each address, as it was before `time`.
std::map<std::uint16_t, ByteBuffer> iParBlocksBefore(Database& database, Timestamp time);

class IParArchive final : public profisafe::IParStore {
public:
    explicit IParArchive(QString project) : m_project(std::move(project)) {}

    /// By address, the latest first. A project that does not exist yet has none.
    Result<std::vector<ArchivedVersion>> list() const;
    /// Fails if its octets no longer fit their hash.
    Result<profisafe::IParVersion> load(std::int64_t id) const;
    /// Dated now. Without an F_iPar_CRC of its own it gets the address plan's.
    Result<std::int64_t> add(profisafe::IParVersion version) const;

    Result<ByteBuffer> latest(std::uint16_t address) override;
    Result<> keep(std::uint16_t address, Bytes block) override;

private:
    QString m_project;
};

} // namespace busproof
