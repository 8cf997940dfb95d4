// Opening and writing users' files, with errors that name the file and the cause.
#pragma once

#include "base/result.h"

#include <QByteArray>

#include <functional>

class QIODevice;

namespace busproof {

/// The first `count` octets of a regular file that is not empty.
Result<QByteArray> readFileStart(const QString& path, qint64 count);

/// All of a regular file that is not empty, and not larger than `most` octets.
Result<QByteArray> readFile(const QString& path, qint64 most);

/// Replaces the file only once all of it is written, so a failure leaves the old one whole.
Result<> writeFile(const QString& path, const std::function<Result<>(QIODevice&)>& write);
Result<> writeFile(const QString& path, const QByteArray& content);

/// Fails now if writeFile() is sure to fail later, before a long job is spent on it.
Result<> checkWritable(const QString& path);

bool isSameFile(const QString& first, const QString& second);

} // namespace busproof
