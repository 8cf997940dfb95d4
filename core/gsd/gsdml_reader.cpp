#include "gsd/gsdml_reader.h"

#include "formats/xml_reader.h"
#include "gsd/gsdml_parameters.h"

#include <QHash>
#include <QRegularExpression>

namespace busproof::gsd {
namespace {

using profisafe::DataItem;
using profisafe::SafetyModule;

/// Names are text ids until the texts, which come last in the file, have been read.
class GsdmlReader {
public:
    GsdmlReader(const QString& name, const QByteArray& utf8, const ReadOptions& options)
        : m_xml(name, utf8), m_options(options)
    {}

    Result<DeviceFile> read()
    {
        m_file.format = "GSDML";
        if (m_xml.nextChild(0)) {
            static const QRegularExpression version(QStringLiteral(R"(-[Vv](\d+\.\d+)\.xsd)"));
            if (const auto match = version.match(m_xml.attribute(u"schemaLocation")); match.hasMatch()) {
                m_file.format += " V" + match.captured(1);
            }
            readLists();
        }
        const Result<> whole = m_xml.finish();
        if (m_cancelled) {
            return cancellation();
        }
        return whole.map([&] {
            resolveTexts();
            return std::move(m_file);
        });
    }

private:
    void readLists()
    {
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            const QStringView name = m_xml.name();
            if (name == u"ModuleItem" || name == u"DeviceAccessPointItem") {
                readModule(name == u"DeviceAccessPointItem");
            } else if (name == u"SubmoduleItem" || name == u"VirtualSubmoduleItem") {
                readSubmodule({});
            } else if (name == u"VendorName") {
                m_file.vendor = m_xml.attribute(u"Value");
            } else if (name == u"PrimaryLanguage" || name == u"Language") {
                readTexts(name == u"PrimaryLanguage");
            } else {
                readLists();
            }
        }
    }

    void readTexts(bool isPrimary)
    {
        if (!isPrimary && m_xml.attribute(u"lang").section(u'-', 0, 0).toLower() != m_options.language) {
            return;
        }
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            const QString id = m_xml.attribute(u"TextId");
            const QString value = m_xml.attribute(u"Value");
            if (isPrimary ? !m_texts.contains(id) : !value.isEmpty()) {
                m_texts.insert(id, value);
            }
        }
    }

    void readInfo(ModuleEntry& entry)
    {
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            if (m_xml.name() == u"Name") {
                entry.name = m_xml.attribute(u"TextId");
            } else if (m_xml.name() == u"OrderNumber") {
                entry.orderNumber = m_xml.attribute(u"Value");
            }
        }
    }

    void readModule(bool isAccessPoint)
    {
        if (!carryOn(m_options.progress, m_xml.shareRead())) {
            m_cancelled = true;
            m_xml.fail(cancellation().value().message);
        }
        ModuleEntry entry{m_xml.attribute(u"ID")};
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            if (m_xml.name() == u"ModuleInfo") {
                readInfo(entry);
            } else if (m_xml.name() == u"VirtualSubmoduleList") {
                while (m_xml.nextChild(depth + 1)) {
                    readSubmodule(entry);
                }
            }
        }
        if (isAccessPoint && m_file.model.isEmpty()) {
            m_file.model = entry.name;
            m_file.orderNumber = entry.orderNumber;
        }
        m_file.modules.push_back(std::move(entry));
    }

    void readSubmodule(const ModuleEntry& parent)
    {
        ModuleEntry own{m_xml.attribute(u"ID")};
        const QString subslots = m_xml.attribute(u"FixedInSubslots");
        const bool claimsSafety = booleanAttribute(m_xml, u"PROFIsafeSupported", false);
        SafetyModule module{.id = own.id,
                            .parentId = parent.id,
                            .iParameterSize = numberAttribute(m_xml, u"Max_iParameterSize")};
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            if (m_xml.name() == u"ModuleInfo") {
                readInfo(own);
            } else if (m_xml.name() == u"IOData") {
                readIoData(module, claimsSafety);
            } else if (m_xml.name() == u"RecordDataList") {
                readRecords(module);
            }
        }
        if (parent.id.isEmpty()) {
            m_file.modules.push_back(own);
        }
        if (!module.parameters.empty()) {
            module.name = own.name.isEmpty() ? parent.name : own.name;
            module.orderNumber = own.orderNumber.isEmpty() ? parent.orderNumber : own.orderNumber;
            module.subslot = parseWholeNumber(subslots.simplified().section(u' ', 0, 0).section("..", 0, 0));
            m_file.safetyModules.push_back(std::move(module));
        }
    }

    void readRecords(SafetyModule& module)
    {
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            if (m_xml.name() != u"F_ParameterRecordDataItem") {
                continue;
            }
            if (!module.parameters.empty()) {
                m_xml.fail(Tr::tr("submodule %1 has two F-parameter records").arg(module.id));
            }
            readFParameters(m_xml, module);
        }
    }

    void readIoData(SafetyModule& module, bool claimsSafety)
    {
        module.declaredIoCrc = numberAttribute(m_xml, u"F_IO_StructureDescCRC");
        module.ioVersion = numberAttribute(m_xml, u"F_IO_StructureDescVersion").value_or(1);
        // Most of a large file is the data items of other modules.
        if (!claimsSafety && !module.declaredIoCrc) {
            module.ioDoubt = Tr::phrase("the submodule is not marked as PROFIsafeSupported");
            return;
        }
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            std::vector<DataItem>& items = m_xml.name() == u"Input" ? module.inputs : module.outputs;
            while (m_xml.nextChild(depth + 1)) {
                if (m_xml.name() == u"DataItem") {
                    items.push_back(readDataItem());
                }
            }
        }
    }

    DataItem readDataItem()
    {
        DataItem item{.type = m_xml.attribute(u"DataType").trimmed(),
                      .name = m_xml.attribute(u"TextId"),
                      .useAsBits = booleanAttribute(m_xml, u"UseAsBits", false),
                      .subordinate = booleanAttribute(m_xml, u"Subordinate", false)};
        item.octets = profisafe::sizeOfDataType(item.type);
        item.octets = item.octets != 0 ? item.octets : numberAttribute(m_xml, u"Length").value_or(0);
        for (const int depth = m_xml.depth(); m_xml.nextChild(depth);) {
            if (m_xml.name() == u"BitDataItem") {
                item.bits.emplace_back(numberAttribute(m_xml, u"BitOffset").value_or(0),
                                       m_xml.attribute(u"TextId"));
            }
        }
        return item;
    }

    void resolveTexts()
    {
        const auto resolve = [this](QString& text) { text = m_texts.value(text, text).simplified(); };
        resolve(m_file.model);
        for (ModuleEntry& entry : m_file.modules) {
            resolve(entry.name);
        }
        for (SafetyModule& module : m_file.safetyModules) {
            resolve(module.name);
            for (std::vector<DataItem>* items : {&module.inputs, &module.outputs}) {
                for (DataItem& item : *items) {
                    resolve(item.name);
                    std::ranges::for_each(item.bits, resolve, &std::pair<unsigned, QString>::second);
                }
            }
        }
    }

    XmlReader m_xml;
    const ReadOptions& m_options;
    DeviceFile m_file;
    QHash<QString, QString> m_texts;
    bool m_cancelled = false;
};

} // namespace

bool isGsdml(const QByteArray& utf8)
{
    // Other buses use the same ISO 15745 frame. Makers' change logs can make the head long.
    const QByteArray head = utf8.left(1 << 20);
    return head.trimmed().startsWith('<') && head.contains("ISO15745Profile") &&
           (head.contains("GSDML") || head.contains("DeviceAccessPointItem"));
}

Result<DeviceFile> readGsdml(const QString& name, const QByteArray& utf8, const ReadOptions& options)
{
    return GsdmlReader(name, utf8, options).read();
}

} // namespace busproof::gsd
