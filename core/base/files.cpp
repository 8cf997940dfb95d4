#include "base/files.h"

#include "base/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>

namespace busproof {

Result<QByteArray> readFileStart(const QString& path, qint64 count)
{
    const QFileInfo info(path);
    if (!info.exists()) {
        return failure(path, Tr::tr("no such file"));
    }
    if (info.isDir()) {
        return failure(path, Tr::tr("this is a folder, not a file"));
    }
    if (!info.isFile()) {
        return failure(path, Tr::tr("this is a pipe or a device; save its data to a file first"));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return failure(path, Tr::tr("cannot be read: %1").arg(file.errorString()));
    }
    QByteArray start = file.read(count);
    if (start.isEmpty()) {
        return failure(path, Tr::tr("the file is empty"));
    }
    return start;
}

Result<QByteArray> readFile(const QString& path, qint64 most)
{
    const qint64 size = QFileInfo(path).size();
    if (size > most) {
        return failure(path, Tr::tr("the file is larger than the limit of %1 MiB").arg(most >> 20));
    }
    return readFileStart(path, std::max<qint64>(size, 1));
}

Result<> checkWritable(const QString& path)
{
    const QFileInfo info(path);
    if (info.isDir()) {
        return failure(path, Tr::tr("this is a folder, not a file"));
    }
    if (!info.absoluteDir().exists()) {
        return failure(path, Tr::tr("cannot be written: its folder does not exist"));
    }
    if (info.exists() && !info.isWritable()) {
        return failure(path, Tr::tr("cannot be written: the file is read-only"));
    }
    if (!QFileInfo(info.absolutePath()).isWritable()) {
        return failure(path, Tr::tr("cannot be written: its folder is read-only"));
    }
    return {};
}

Result<> writeFile(const QString& path, const std::function<Result<>(QIODevice&)>& write)
{
    if (auto writable = checkWritable(path); !writable) {
        return writable;
    }
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        if (auto written = write(file); !written || file.commit()) {
            return written;
        }
    }
    return failure(path, Tr::tr("cannot be written: %1").arg(file.errorString()));
}

Result<> writeFile(const QString& path, const QByteArray& content)
{
    return writeFile(path, [&](QIODevice& file) {
        file.write(content);
        return Result<>();
    });
}

bool isSameFile(const QString& first, const QString& second)
{
    std::error_code eitherIsMissing;
    return QFileInfo(first).absoluteFilePath() == QFileInfo(second).absoluteFilePath() ||
           std::filesystem::equivalent(first.toStdU16String(), second.toStdU16String(), eitherIsMissing);
}

} // namespace busproof
