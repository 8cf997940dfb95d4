// Opening and writing users' files, with errors that name the file and the cause.
#pragma once

#include "base/result.h"

#include <QByteArray>

#include <functional>
#include <memory>

class QIODevice;
class QTemporaryDir;

namespace busproof {

/// The first `count` octets of a regular file that is not empty.
Result<QByteArray> readFileStart(const QString& path, qint64 count);

/// Replaces the file only once all of it is written, so a failure leaves the old one whole.
Result<> writeFile(const QString& path, const std::function<Result<>(QIODevice&)>& write);
Result<> writeFile(const QString& path, const QByteArray& content);

/// Fails now if writeFile() is sure to fail later, before a long job is spent on it.
Result<> checkWritable(const QString& path);

bool isSameFile(const QString& first, const QString& second);

/// A temporary folder that is made when first needed and removed with all in it.
class ScratchFolder {
public:
    ScratchFolder();
    Q_DISABLE_COPY_MOVE(ScratchFolder)
    ~ScratchFolder();

    /// A path in it.
    Result<QString> file(const QString& name) const;

private:
    mutable std::unique_ptr<QTemporaryDir> m_folder;
};

} // namespace busproof
