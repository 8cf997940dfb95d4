#include "formats/zip_archive.h"

#include "base/text.h"

#include <zip.h>

namespace busproof {

Result<ZipArchive> ZipArchive::open(const QString& fileName, const QByteArray& content)
{
    ZipArchive archive;
    archive.m_fileName = fileName;
    archive.m_content = content;
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(archive.m_content.constData(), content.size(), 0, &error);
    zip_t* handle = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const QString problem = QString::fromUtf8(zip_error_strerror(&error));
    zip_error_fini(&error);
    if (handle == nullptr) {
        zip_source_free(source);
        return failure(fileName, Tr::tr("the archive is cut off or damaged (%1)").arg(problem));
    }
    archive.m_handle.reset(handle, zip_discard);
    const zip_int64_t count = zip_get_num_entries(handle, 0);
    if (count > mostEntries) {
        return failure(fileName,
                       Tr::tr("the archive has more than the limit of %1 entries").arg(mostEntries));
    }
    for (zip_int64_t entry = 0; entry < count; ++entry) {
        archive.m_entries
            << QString::fromUtf8(zip_get_name(handle, entry, ZIP_FL_ENC_GUESS)).replace(u'\\', u'/');
    }
    return archive;
}

Result<QByteArray> ZipArchive::read(qsizetype entry, qint64& allowance) const
{
    const auto unreadable = [&](const QString& cause) {
        return failure(m_fileName, Tr::tr("%1 cannot be unpacked: %2").arg(m_entries.value(entry), cause));
    };
    zip_stat_t stated;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_handle.get(), entry, 0),
                                                                  zip_fclose);
    if (!file || zip_stat_index(m_handle.get(), entry, 0, &stated) != 0) {
        return unreadable(QString::fromUtf8(zip_strerror(m_handle.get())));
    }
    if (stated.size > static_cast<zip_uint64_t>(allowance)) {
        return failure(
            m_fileName,
            Tr::tr("the archive unpacks to more than the limit of %1 MiB").arg(mostUnpackedOctets >> 20));
    }
    const auto size = static_cast<qsizetype>(stated.size);
    allowance -= size;
    // Reading past the stated size shows whether that is true, and makes libzip check the CRC.
    QByteArray content(size, Qt::Uninitialized);
    char beyond = 0;
    if (zip_fread(file.get(), content.data(), size) != size || zip_fread(file.get(), &beyond, 1) != 0) {
        return unreadable(Tr::tr("it is damaged, or larger than the archive says"));
    }
    return content;
}

} // namespace busproof
