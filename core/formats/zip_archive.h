// Reads a zip archive in memory. Its paths are only names: nothing is ever written to disk.
#pragma once

#include "base/result.h"

#include <QStringList>

#include <memory>

struct zip;

namespace busproof {

class ZipArchive {
public:
    static constexpr qint64 mostEntries = 20'000;

    static bool isZip(const QByteArray& content)
    {
        return content.startsWith("PK\x03\x04") || content.startsWith("PK\x05\x06");
    }
    static Result<ZipArchive> open(const QString& fileName, const QByteArray& content);

    const QStringList& entries() const { return m_entries; }

    /// Takes the entry's size off `allowance`, and refuses it if that is not enough.
    Result<QByteArray> read(qsizetype entry, qint64& allowance) const;

private:
    QString m_fileName;
    QByteArray m_content;
    std::shared_ptr<zip> m_handle;
    QStringList m_entries;
};

/// The most that is unpacked from one file, and the largest file that is read whole.
inline constexpr qint64 mostUnpackedOctets = 128 << 20;

} // namespace busproof
