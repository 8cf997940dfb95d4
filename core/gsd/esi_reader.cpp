#include "gsd/esi_reader.h"

#include "base/files.h"
#include "formats/decoded_text.h"
#include "formats/xml_reader.h"
#include "formats/zip_archive.h"

#include <QRegularExpression>

#include <map>

namespace busproof::gsd {
namespace {

using fsoe::BitField;

struct EsiEntry {
    std::uint32_t index = 0;
    std::uint32_t subindex = 0;
    BitField field;
};
using EsiEntries = std::vector<EsiEntry>;

struct EsiDefault {
    QByteArray data;
    std::optional<std::int64_t> number;
};

struct EsiDictionary {
    std::map<QString, std::map<std::uint32_t, QString>> subitemNames; ///< By data type.
    struct Object {
        QString type;
        std::map<QString, EsiDefault> defaults; ///< The object's own has no name.
    };
    std::map<std::uint32_t, Object> objects;
};

struct EsiItem {
    fsoe::ModuleDescription module;
    QString moduleClass;
    EsiEntries block;
    EsiDictionary dictionary;
    QStringList slotted; ///< Of a device: the ids and classes of the modules that it takes.
};

std::optional<std::int64_t> esiNumber(QString text)
{
    text = text.trimmed().replace("#x", "0x", Qt::CaseInsensitive);
    bool isNumber = false;
    const std::int64_t number = text.toLongLong(&isNumber, text.startsWith("0x") ? 16 : 10);
    return isNumber ? std::optional(number) : std::nullopt;
}

std::uint32_t esiWhole(const QString& text)
{
    return static_cast<std::uint32_t>(esiNumber(text).value_or(0));
}

bool esiIsTrue(const QString& text)
{
    return text == u"1" || text.compare(u"true", Qt::CaseInsensitive) == 0;
}

/// Calls `take` for each child, with its name.
void forChildren(XmlReader& xml, const std::function<void(const QString&)>& take)
{
    for (const int depth = xml.depth(); xml.nextChild(depth);) {
        take(xml.name().toString());
    }
}

/// The English one, or else the first.
void readEsiName(XmlReader& xml, QString& name)
{
    if (name.isEmpty() || xml.attribute(u"LcId") == u"1033") {
        name = xml.readText().simplified();
    }
}

EsiEntries readEsiEntries(XmlReader& xml)
{
    EsiEntries entries;
    std::uint32_t offset = 0;
    forChildren(xml, [&](const QString& tag) {
        if (tag != u"Entry") {
            return;
        }
        EsiEntry& entry = entries.emplace_back(EsiEntry{.field = {.offset = offset}});
        forChildren(xml, [&](const QString& part) {
            if (part == u"Name") {
                readEsiName(xml, entry.field.name);
            } else if (part == u"DataType") {
                entry.field.isSigned =
                    QStringList{"SINT", "INT", "DINT", "LINT"}.contains(xml.readText().trimmed().toUpper());
            } else if (part == u"BitLen") {
                entry.field.width = esiWhole(xml.readText());
            } else if (part == u"Index" || part == u"SubIndex") {
                (part == u"Index" ? entry.index : entry.subindex) = esiWhole(xml.readText());
            }
        });
        offset += std::min<std::uint32_t>(entry.field.width, (8 * fsoe::largestParameterBlock) + 1);
        if (offset > 8 * fsoe::largestParameterBlock) {
            xml.fail(Tr::tr("its entries are longer than %1 octets").arg(fsoe::largestParameterBlock));
        }
    });
    return entries;
}

/// Takes the PDO if its entries spell out a PDU.
void takeIfPdu(const EsiEntries& entries, Side sender, fsoe::ModuleDescription& module)
{
    static const QRegularExpression command("cmd|command", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression id("conn.*id", QRegularExpression::CaseInsensitiveOption);
    if (entries.size() < 4 || module.pduSizes[sender] != 0) {
        return;
    }
    const BitField& last = entries.back().field;
    const std::size_t size = (last.offset + last.width) / 8;
    if (entries.front().field.width != 8 || !entries.front().field.name.contains(command) ||
        last.width != 16 || !last.name.contains(id) || last.offset % 8 != 0 || !fsoe::isPduSize(size)) {
        return;
    }
    std::vector<BitField> fields;
    std::size_t crcs = 0;
    for (const EsiEntry& entry : std::span(entries).subspan(1, entries.size() - 2)) {
        BitField field = entry.field;
        if (field.offset == (size == 6 ? 16 : 24 + (32 * crcs)) && field.width == 16 &&
            field.name.contains("crc", Qt::CaseInsensitive)) {
            ++crcs;
        } else if (entry.index != 0) {
            field.offset -= static_cast<std::uint32_t>(8 + (16 * crcs));
            fields.push_back(field);
        }
    }
    if (crcs == (size - 2) / 4) {
        module.pduSizes[sender] = size;
        module.signalsOf[sender] = std::move(fields);
        module.isTwinSafeSc = entries.front().field.name.startsWith("TSC_");
    }
}

void readEsiDefaults(XmlReader& xml, QString name, std::map<QString, EsiDefault>& defaults)
{
    forChildren(xml, [&](const QString& tag) {
        if (tag == u"Name") {
            readEsiName(xml, name);
        } else if (tag == u"Info" || tag == u"SubItem") {
            readEsiDefaults(xml, name, defaults);
        } else if (tag == u"DefaultData") {
            defaults[name].data = QByteArray::fromHex(xml.readText().toLatin1());
        } else if (tag == u"DefaultValue") {
            defaults[name].number = esiNumber(xml.readText());
        }
    });
}

void readEsiDataType(XmlReader& xml, EsiDictionary& dictionary)
{
    QString type;
    forChildren(xml, [&](const QString& tag) {
        QString name;
        std::optional<std::int64_t> subindex;
        if (tag == u"Name") {
            readEsiName(xml, type);
        } else if (tag == u"SubItem") {
            forChildren(xml, [&](const QString& part) {
                subindex = part == u"SubIdx" ? esiNumber(xml.readText()) : subindex;
                if (part == u"Name") {
                    readEsiName(xml, name);
                }
            });
        }
        if (subindex) {
            dictionary.subitemNames[type][static_cast<std::uint32_t>(*subindex)] = name;
        }
    });
}

void readEsiDictionary(XmlReader& xml, EsiDictionary& dictionary)
{
    std::uint32_t index = 0;
    const bool isObject = xml.name() == u"Object";
    forChildren(xml, [&](const QString& tag) {
        if (tag == u"DataType") {
            readEsiDataType(xml, dictionary);
        } else if (!isObject) {
            readEsiDictionary(xml, dictionary);
        } else if (tag == u"Index") {
            index = esiWhole(xml.readText());
        } else if (tag == u"Type") {
            dictionary.objects[index].type = xml.readText().simplified();
        } else if (tag == u"Info") {
            readEsiDefaults(xml, {}, dictionary.objects[index].defaults);
        }
    });
}

void readEsiSlots(XmlReader& xml, QStringList& slotted)
{
    forChildren(xml, [&](const QString& tag) {
        if (tag == u"ModuleIdent" || tag == u"Class") {
            slotted << (tag == u"Class" ? xml.readText().trimmed() : hexText(esiWhole(xml.readText()), 8));
        } else {
            readEsiSlots(xml, slotted);
        }
    });
}

EsiItem readEsiItem(XmlReader& xml)
{
    EsiItem item;
    const bool isDevice = xml.name() == u"Device";
    forChildren(xml, [&](const QString& tag) {
        if (tag == u"Type") {
            item.moduleClass = xml.attribute(u"ModuleClass");
            item.module.id =
                isDevice ? xml.readText().simplified() : hexText(esiWhole(xml.attribute(u"ModuleIdent")), 8);
        } else if (tag == u"Name") {
            readEsiName(xml, item.module.name);
        } else if (tag == u"RxPdo" || tag == u"TxPdo") {
            takeIfPdu(readEsiEntries(xml), tag == u"RxPdo" ? fsoe::master : fsoe::slave, item.module);
        } else if (tag == u"SafetyParaMapping" && item.block.empty() &&
                   !esiIsTrue(xml.attribute(u"SRA_Parameter"))) {
            item.block = readEsiEntries(xml);
        } else if (tag == u"Profile") {
            readEsiDictionary(xml, item.dictionary);
        } else if (tag == u"Slots") {
            readEsiSlots(xml, item.slotted);
        }
    });
    return item;
}

std::optional<std::int64_t> defaultIn(const EsiDictionary& dictionary, const EsiEntry& entry)
{
    const auto object = dictionary.objects.find(entry.index);
    if (object == dictionary.objects.end()) {
        return std::nullopt;
    }
    const auto names = dictionary.subitemNames.find(object->second.type);
    const bool isNamed = names != dictionary.subitemNames.end() && names->second.contains(entry.subindex);
    const QString ofArray =
        entry.subindex == 0 ? QString() : QString::asprintf("SubIndex %03u", entry.subindex);
    const auto found = object->second.defaults.find(isNamed ? names->second.at(entry.subindex) : ofArray);
    if (found == object->second.defaults.end()) {
        return std::nullopt;
    }
    const auto& [data, number] = found->second;
    return data.isEmpty() ? number
                          : BitField{{}, 0, entry.field.width, entry.field.isSigned}.readFrom(bytesOf(data));
}

/// A default of the devices counts only if all that take the module and have one agree.
std::optional<std::int64_t> defaultFor(const EsiItem& item, const EsiEntry& entry,
                                       const std::vector<EsiItem>& all)
{
    std::optional<std::int64_t> agreed = defaultIn(item.dictionary, entry);
    for (const EsiItem& device : agreed ? std::span<const EsiItem>() : all) {
        const auto value =
            device.slotted.contains(item.module.id) || device.slotted.contains(item.moduleClass)
                ? defaultIn(device.dictionary, entry)
                : std::nullopt;
        if (value && agreed.value_or(*value) != *value) {
            return std::nullopt;
        }
        agreed = value ? value : agreed;
    }
    return agreed;
}

fsoe::ModuleDescription withParameters(const EsiItem& item, const std::vector<EsiItem>& all)
{
    fsoe::ModuleDescription module = item.module;
    if (item.block.size() < 3 || item.block[2].field.offset != 32 || item.block[2].field.width != 16) {
        return module;
    }
    module.blockSize = (item.block.back().field.offset + item.block.back().field.width + 7) / 8;
    std::map<QString, int> uses;
    for (const EsiEntry& entry : item.block) {
        if (entry.index == 0 && module.parameters.size() >= 3) {
            continue;
        }
        BitField& field = module.parameters.emplace_back(entry.field);
        field.value = defaultFor(item, entry, all);
        if (const int use = ++uses[field.name.toLower()]; use > 1 || field.name.isEmpty()) {
            field.name = QStringLiteral("%1 #%2").arg(field.name, QString::number(use)).trimmed();
        }
    }
    module.parameters[0].value = 2;
    module.parameters[1].value = module.parameters[1].value == 0 ? std::nullopt : module.parameters[1].value;
    module.parameters[2].value = module.blockSize - 6;
    return module;
}

void readEsiItems(XmlReader& xml, std::vector<EsiItem>& items, QString& vendor)
{
    const bool isVendor = xml.name() == u"Vendor";
    forChildren(xml, [&](const QString& tag) {
        if (tag == u"Device" || tag == u"Module") {
            // A device appears once for each revision, the latest last.
            EsiItem item = readEsiItem(xml);
            const auto earlier =
                std::ranges::find(items, item.module.id, [](const EsiItem& one) { return one.module.id; });
            (earlier != items.end() ? *earlier : items.emplace_back()) = std::move(item);
        } else if (isVendor && tag == u"Name") {
            readEsiName(xml, vendor);
        } else {
            readEsiItems(xml, items, vendor);
        }
    });
}

bool hasEsiRoot(const QByteArray& utf8)
{
    return utf8.contains("<EtherCATInfo") || utf8.contains("<EtherCATModule");
}

} // namespace

Result<EsiFile> readEsi(const QString& name, const QByteArray& content)
{
    const QByteArray text = decodeText(content).utf8;
    if (!hasEsiRoot(text)) {
        return failure(name, Tr::tr("not an ESI file: it has no element EtherCATInfo"));
    }
    XmlReader xml(name, text);
    EsiFile file{name.section(u'/', -1)};
    std::vector<EsiItem> items;
    readEsiItems(xml, items, file.vendor);
    for (const EsiItem& item : items) {
        if (item.module.pduSizes.a + item.module.pduSizes.b > 0 || !item.block.empty()) {
            file.modules.push_back(withParameters(item, items));
        }
    }
    return xml.finish().map([&] { return std::move(file); });
}

Result<EsiFile> openEsi(const QString& path)
{
    return readFile(path, mostUnpackedOctets).and_then([&](const QByteArray& content) {
        return readEsi(path, content);
    });
}

bool looksLikeEsi(const QString& path)
{
    return hasEsiRoot(readFileStart(path, 1 << 16).value_or(QByteArray()).replace('\0', ""));
}

Result<fsoe::SlaveSettings> EsiFile::slaveOf(const QString& module, const QString& slaveName) const
{
    const QString id = esiNumber(module) ? hexText(esiWhole(module), 8) : module;
    auto found = std::ranges::find(modules, id, &fsoe::ModuleDescription::id);
    if (found == modules.end() && std::ranges::count(modules, module, &fsoe::ModuleDescription::name) == 1) {
        found = std::ranges::find(modules, module, &fsoe::ModuleDescription::name);
    }
    if (found == modules.end()) {
        return failure(
            name,
            Tr::tr("there is no FSoE module \"%1\"; busproof fsoe esi lists them").arg(module.left(80)));
    }
    if (found->isTwinSafeSc || found->blockSize == 0) {
        return failure(name,
                       (found->isTwinSafeSc ? Tr::tr("%1 is TwinSAFE SC, which is not judged")
                                            : Tr::tr("%1 has no parameter block; choose one of its modules"))
                           .arg(found->id));
    }
    return fsoe::SlaveSettings{slaveName.simplified(), QStringLiteral("%1 (%2)").arg(found->name, name), 0, 0,
                               *found};
}

} // namespace busproof::gsd
