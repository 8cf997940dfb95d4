#include "gsd/device_file.h"

#include "base/files.h"
#include "formats/decoded_text.h"
#include "formats/zip_archive.h"
#include "gsd/gsd_reader.h"
#include "gsd/gsdml_reader.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace busproof::gsd {
namespace {

/// Makers put a .gsdx into a .zip, but go no deeper.
constexpr int deepestArchive = 2;

QString otherKindText()
{
    return Tr::tr("not a device file: it is neither GSD nor GSDML, nor an archive that holds one");
}

bool hasGsdEnding(const QString& path)
{
    static const QRegularExpression ending(QStringLiteral(R"(\.gs[a-z]$)"),
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(ending);
}

/// Lower is better: the user's language, then English, then the default file.
int languageRank(const QString& path, const QString& language)
{
    static const QMap<QString, QChar> endings{{"de", u'g'}, {"en", u'e'}, {"es", u's'},
                                              {"fr", u'f'}, {"it", u'i'}, {"pt", u'p'}};
    const qsizetype rank = QList<QChar>{endings.value(language), u'e', u'd'}.indexOf(path.back().toLower());
    return rank < 0 ? 3 : static_cast<int>(rank);
}

bool hasBetterLanguage(const QStringList& entries, const QString& entry, const QString& language)
{
    return hasGsdEnding(entry) && std::ranges::any_of(entries, [&](const QString& other) {
               return other.size() == entry.size() &&
                      other.startsWith(QStringView(entry).chopped(1), Qt::CaseInsensitive) &&
                      std::pair(languageRank(other, language), other) <
                          std::pair(languageRank(entry, language), entry);
           });
}

class Unpacker {
public:
    explicit Unpacker(ReadOptions options) : m_options(std::move(options)) {}

    Result<> take(const QString& name, const QString& member, QByteArray content, int depth)
    {
        if (ZipArchive::isZip(content)) {
            return depth < deepestArchive ? takeArchive(name, member, content, depth) : Result<>();
        }
        const QByteArray text = decodeText(std::move(content)).utf8;
        if (!isGsdml(text) && !isGsd(text)) {
            return {};
        }
        return (isGsdml(text) ? readGsdml(name, text, m_options) : readGsd(name, text))
            .map([&](DeviceFile file) {
                file.name = name;
                file.member = member;
                files.push_back(std::move(file));
            });
    }

    std::vector<DeviceFile> files;

private:
    Result<> takeArchive(const QString& name, const QString& member, const QByteArray& content, int depth)
    {
        const auto archive = ZipArchive::open(name, content);
        Result<> taken = archive.map([](const ZipArchive&) {});
        for (qsizetype index = 0; taken && index < archive->entries().size(); ++index) {
            const QString& entry = archive->entries()[index];
            if (hasDeviceFileEnding(entry) &&
                !hasBetterLanguage(archive->entries(), entry, m_options.language)) {
                taken = archive->read(index, m_allowance).and_then([&](QByteArray unpacked) {
                    return take(name + u'/' + entry, member.isEmpty() ? entry : member + u'/' + entry,
                                std::move(unpacked), depth + 1);
                });
            }
        }
        return taken;
    }

    ReadOptions m_options;
    qint64 m_allowance = mostUnpackedOctets;
};

void makeIdsUnique(std::vector<DeviceFile>& files)
{
    QSet<QString> taken;
    for (DeviceFile& file : files) {
        for (profisafe::SafetyModule& module : file.safetyModules) {
            const QString stated = module.id;
            for (int copy = 2; taken.contains(module.id); ++copy) {
                module.id = QStringLiteral("%1 #%2").arg(stated, QString::number(copy));
            }
            taken.insert(module.id);
        }
    }
}

} // namespace

Result<std::vector<DeviceFile>> readDeviceFiles(const QString& name, const QByteArray& content,
                                                const ReadOptions& options)
{
    Unpacker unpacker(
        {options.language.isEmpty() ? QLocale().name().section(u'_', 0, 0) : options.language.toLower(),
         options.progress});
    if (const auto taken = unpacker.take(name, {}, content, 0); !taken) {
        return failure(taken.error());
    }
    if (unpacker.files.empty()) {
        return failure(name, otherKindText());
    }
    makeIdsUnique(unpacker.files);
    for (DeviceFile& file : unpacker.files) {
        for (const profisafe::SafetyModule& module : file.safetyModules) {
            file.checks.push_back(checkModule(module, file.shortName()));
        }
    }
    return std::move(unpacker.files);
}

Result<QByteArray> loadDeviceContent(const QString& path)
{
    return readFile(path, mostUnpackedOctets);
}

Result<std::vector<DeviceFile>> openDeviceFiles(const QString& path, const ReadOptions& options)
{
    return loadDeviceContent(path).and_then(
        [&](const QByteArray& content) { return readDeviceFiles(path, content, options); });
}

Result<QByteArray> unpackMember(const QString& name, const QByteArray& content, const QString& member)
{
    if (member.isEmpty()) {
        return content;
    }
    return ZipArchive::open(name, content).and_then([&](const ZipArchive& archive) {
        const auto isOrHoldsIt = [&](const QString& entry) {
            return (member + u'/').startsWith(entry + u'/');
        };
        const qsizetype index =
            std::ranges::find_if(archive.entries(), isOrHoldsIt) - archive.entries().begin();
        qint64 allowance = mostUnpackedOctets;
        return archive.read(index, allowance).and_then([&](const QByteArray& unpacked) {
            return unpackMember(name, unpacked, member.mid(archive.entries()[index].size() + 1));
        });
    });
}

bool hasDeviceFileEnding(const QString& path)
{
    const QString ending = path.section(u'.', -1).toLower();
    return hasGsdEnding(path) || ending == u"xml" || ending == u"gsdml" || ending == u"gsdx" ||
           ending == u"zip";
}

bool isOtherKindOfFile(const Error& error)
{
    return error.message.endsWith(otherKindText());
}

std::vector<ModuleRef> safetyModulesOf(std::span<const DeviceFile> files)
{
    std::vector<ModuleRef> modules;
    for (const DeviceFile& file : files) {
        for (std::size_t index = 0; index < file.safetyModules.size(); ++index) {
            modules.push_back({&file, index});
        }
    }
    return modules;
}

Result<ModuleRef> findModule(std::span<const ModuleRef> modules, const QString& wanted)
{
    if (modules.empty()) {
        return failure(Tr::tr("there are no safety modules"));
    }
    std::vector<ModuleRef> found;
    std::ranges::copy_if(modules, std::back_inserter(found),
                         [&](ModuleRef one) { return one.module().id == wanted; });
    if (found.empty()) {
        std::ranges::copy_if(modules, std::back_inserter(found), [&](ModuleRef one) {
            const profisafe::SafetyModule& module = one.module();
            return !wanted.trimmed().isEmpty() &&
                   QStringList{module.id.simplified(), module.parentId, module.parentId + " / " + module.id,
                               module.name.simplified()}
                       .contains(wanted.simplified(), Qt::CaseInsensitive);
        });
    }
    if (found.size() == 1) {
        return found.front();
    }
    QStringList ids;
    for (const ModuleRef& one :
         found.empty() ? modules.first(std::min<std::size_t>(modules.size(), 20)) : found) {
        ids << u'"' + one.module().id + u'"';
    }
    return failure((found.empty() ? Tr::tr("there is no safety module \"%1\"; there are %2")
                                  : Tr::tr("\"%1\" fits several safety modules: %2"))
                       .arg(wanted, ids.join(", ")));
}

} // namespace busproof::gsd
