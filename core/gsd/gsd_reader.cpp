#include "gsd/gsd_reader.h"

#include "gsd/gsd_io_layout.h"

#include <algorithm>

namespace busproof::gsd {
namespace {

using profisafe::FParameter;
using profisafe::ParameterDescription;
using profisafe::SafetyModule;

/// A statement such as Module, and all up to its EndModule.
using Section = std::vector<GsdStatement>;

constexpr std::size_t blockHeaderSize = 4;
constexpr std::size_t longestBlock = 255;

/// By its place, since GSD files are free to name it.
std::optional<FParameter> parameterAt(std::size_t offset, const ParameterDescription& description,
                                      unsigned width, std::size_t recordSize)
{
    if (description.octets == 0) {
        for (const profisafe::FParameterLayout& layout : profisafe::fParameterLayouts()) {
            if (layout.isFlag() && layout.flagOctet == offset && layout.bit == description.bit &&
                layout.width >= width) {
                return layout.id;
            }
        }
    }
    if (description.octets == 4 && offset + 6 == recordSize) {
        return FParameter::IParCrc;
    }
    if (description.octets != 2 || offset % 2 != 0 || offset < 2 ||
        (offset > 8 && offset + 2 != recordSize)) {
        return std::nullopt;
    }
    using enum FParameter;
    return offset + 2 == recordSize ? ParCrc
                                    : std::array{SourceAdd, DestAdd, WdTime, WdTime2}.at((offset / 2) - 1);
}

class GsdReader {
public:
    GsdReader(QString name, const QByteArray& utf8) : m_name(std::move(name)), m_lexer(utf8) {}

    Result<DeviceFile> read(std::vector<GsdPlaces>* places)
    {
        m_file = {.bus = profisafe::Bus::Profibus, .format = "GSD"};
        std::vector<Section> modules;
        for (GsdStatement statement; !m_error && m_lexer.next(statement);) {
            if (statement.keyword == u"module") {
                m_file.modules.push_back({statement.text(0), statement.text(0).simplified()});
                Section section = readSection(statement, "Module");
                if (std::ranges::any_of(section, [](const GsdStatement& line) {
                        return line.keyword.startsWith(u"f_ext_");
                    })) {
                    modules.push_back(std::move(section));
                }
            } else {
                takeGeneral(statement);
            }
        }
        for (const Section& section : modules) {
            m_places.emplace_back();
            m_file.safetyModules.push_back(readSafetyModule(section));
        }
        if (places != nullptr) {
            *places = std::move(m_places);
        }
        return m_error ? Result<DeviceFile>(failure(*m_error)) : std::move(m_file);
    }

private:
    void fail(std::int64_t line, const QString& cause)
    {
        m_error = m_error.value_or(failure(m_name, line, cause).value());
    }

    std::uint32_t number(const GsdStatement& statement, std::size_t index,
                         std::uint64_t highest = 0xFFFF'FFFF)
    {
        const auto value = parseWholeNumber(statement.text(index));
        if (!value || *value > highest) {
            fail(statement.line, Tr::tr("a number from 0 to %1 is expected, not \"%2\"")
                                     .arg(highest)
                                     .arg(statement.text(index).left(40)));
            return 0;
        }
        return *value;
    }

    Section readSection(const GsdStatement& opening, const QString& keyword)
    {
        Section section{opening};
        for (GsdStatement statement; m_lexer.next(statement) && statement.keyword != opening.keyword;) {
            if (statement.keyword == "end" + opening.keyword) {
                return section;
            }
            section.push_back(std::move(statement));
        }
        fail(opening.line, Tr::tr("this %1 has no End%1; the file is cut off or damaged").arg(keyword));
        return section;
    }

    void takeGeneral(const GsdStatement& statement)
    {
        const QString& keyword = statement.keyword;
        if (keyword == u"prmtext") {
            m_texts[number(statement, 0)] = readSection(statement, "PrmText");
        } else if (keyword == u"extuserprmdata") {
            m_definitions[number(statement, 0)] = readSection(statement, "ExtUserPrmData");
        } else if (keyword == u"vendor_name") {
            m_file.vendor = statement.text(0).simplified();
        } else if (keyword == u"model_name") {
            m_file.model = statement.text(0).simplified();
        } else if (keyword == u"ordernumber") {
            m_file.orderNumber = statement.text(0).simplified();
        } else if (keyword == u"gsd_revision") {
            m_file.format = Tr::tr("GSD revision %1").arg(statement.text(0));
        } else if (keyword == u"max_iparameter_size") {
            m_iParameterSize = number(statement, 0);
        } else if (keyword.startsWith(u"f_ext_")) {
            fail(statement.line, Tr::tr("F-parameters stand outside any Module"));
        }
    }

    const Section& referenced(const std::map<std::uint32_t, Section>& sections, const GsdStatement& reference,
                              std::size_t argument, const QString& keyword)
    {
        static const Section none;
        const auto found = sections.find(number(reference, argument));
        if (found == sections.end()) {
            fail(reference.line, Tr::tr("there is no %1 = %2").arg(keyword, reference.text(argument)));
        }
        return found == sections.end() ? none : found->second;
    }

    /// "BitArea(2-3) 1 0-3", "Unsigned16 150 1,2,5". Returns the width in bits.
    unsigned readTypeLine(const GsdStatement& type, ParameterDescription& description,
                          GsdPlaces::Parameter& places)
    {
        std::size_t next = 0;
        unsigned width = 1;
        if (type.keyword == u"bit" || type.keyword == u"bitarea") {
            description.bit = static_cast<std::uint8_t>(number(type, next++, 7));
            if (type.text(next) == u"-") {
                width = std::max<unsigned>(number(type, next + 1, 7), description.bit) - description.bit + 1;
                next += 2;
            }
        } else if (const qsizetype size =
                       QStringList{"unsigned8", "unsigned16", "unsigned32"}.indexOf(type.keyword);
                   size >= 0) {
            description.octets = static_cast<std::uint8_t>(1 << size);
            width = 8U * description.octets;
        } else {
            fail(type.line, Tr::tr("an F-parameter must be of type Bit, BitArea or Unsigned"));
        }
        const std::uint64_t highest = (std::uint64_t{1} << width) - 1;
        description.defaultValue = number(type, next, highest);
        std::size_t index = next + 1;
        do {
            const std::size_t last = type.text(index + 1) == u"-" ? index + 2 : index;
            description.allowed.push_back({number(type, index, highest), number(type, last, highest)});
            index = last + 1;
        } while (index < type.arguments.size());
        if (!m_error) {
            places = {type.arguments[next].span,
                      {type.arguments[next + 1].span.begin, type.arguments.back().span.end}};
        }
        return width;
    }

    void readChoices(const Section& definition, ParameterDescription& description)
    {
        for (const GsdStatement& statement : definition) {
            if (statement.keyword == u"prm_text_ref") {
                for (const GsdStatement& text : referenced(m_texts, statement, 0, "PrmText")) {
                    if (text.keyword == u"text") {
                        description.choices.push_back({number(text, 0), text.text(1)});
                    }
                }
            } else if (statement.keyword == u"changeable") {
                description.changeable = number(statement, 0) != 0;
            }
        }
    }

    /// Also writes its default into `block`.
    ParameterDescription readParameter(const GsdStatement& reference, ByteBuffer& block)
    {
        const std::size_t offset = number(reference, 0, longestBlock);
        const Section& definition = referenced(m_definitions, reference, 1, "ExtUserPrmData");
        ParameterDescription description;
        if (definition.size() < 2) {
            fail(reference.line, Tr::tr("ExtUserPrmData = %1 has no type").arg(reference.text(1)));
            return description;
        }
        description.name = definition[0].text(1);
        GsdPlaces::Parameter places;
        const unsigned width = readTypeLine(definition[1], description, places);
        readChoices(definition, description);
        if (offset + std::max<std::size_t>(description.octets, 1) > block.size()) {
            fail(reference.line, Tr::tr("%1 lies past F_Ext_Module_Prm_Data_Len").arg(description.name));
            return description;
        }
        if (description.octets == 0) {
            block[offset] =
                static_cast<std::uint8_t>((block[offset] & ~(((1U << width) - 1) << description.bit)) |
                                          (description.defaultValue << description.bit));
        }
        std::ranges::copy(ByteWriter().bigEndian(description.defaultValue, description.octets).bytes(),
                          &block[offset]);
        if (offset >= blockHeaderSize) {
            description.id =
                parameterAt(offset - blockHeaderSize, description, width, block.size() - blockHeaderSize);
        }
        if (description.id) {
            m_places.back().parameters[*description.id] = places;
        }
        return description;
    }

    void readParameters(const Section& section, ByteBuffer& block, SafetyModule& module)
    {
        std::multimap<std::pair<std::size_t, int>, ParameterDescription> byPlace;
        for (const GsdStatement& statement : section) {
            if (statement.keyword == u"f_ext_user_prm_data_ref") {
                ParameterDescription description = readParameter(statement, block);
                byPlace.emplace(std::pair(number(statement, 0), description.bit), std::move(description));
            }
        }
        // The header, where some files have a slot parameter, enters neither CRC.
        for (auto& [place, description] : byPlace) {
            if (place.first >= blockHeaderSize) {
                module.parameters.push_back(std::move(description));
            }
        }
    }

    ByteBuffer readPresets(const Section& section)
    {
        const auto length =
            std::ranges::find(section, QString("f_ext_module_prm_data_len"), &GsdStatement::keyword);
        ByteBuffer block(length == section.end() ? 0 : number(*length, 0, longestBlock));
        if (block.size() < 14) {
            fail(section[0].line,
                 Tr::tr("a safety module needs an F_Ext_Module_Prm_Data_Len of at least 14"));
            block.resize(longestBlock);
        }
        for (const GsdStatement& statement : section) {
            for (std::size_t index = 1;
                 statement.keyword == u"f_ext_user_prm_data_const" && index < statement.arguments.size();
                 ++index) {
                const std::size_t offset = number(statement, 0) + index - 1;
                if (offset >= block.size()) {
                    fail(statement.line,
                         Tr::tr("%1 lies past F_Ext_Module_Prm_Data_Len").arg("F_Ext_User_Prm_Data_Const"));
                    return block;
                }
                block[offset] = static_cast<std::uint8_t>(number(statement, index, 0xFF));
            }
        }
        return block;
    }

    SafetyModule readSafetyModule(const Section& section)
    {
        const GsdStatement& opening = section[0];
        SafetyModule module{.id = opening.text(0).trimmed(),
                            .name = opening.text(0).simplified(),
                            .orderNumber = m_file.orderNumber,
                            .line = opening.line,
                            .bus = profisafe::Bus::Profibus,
                            .iParameterSize = m_iParameterSize};
        for (const GsdStatement& statement : section) {
            if (statement.keyword == u"f_paramdesccrc") {
                module.declaredCrc0 = number(statement, 0);
                m_places.back().crc0 = m_error ? TextSpan{} : statement.arguments[0].span;
            } else if (statement.keyword == u"f_io_structuredesccrc") {
                module.declaredIoCrc = number(statement, 0);
            } else if (statement.keyword == u"f_io_structuredescversion") {
                module.ioVersion = number(statement, 0);
            } else if (statement.keyword == u"max_iparameter_size") {
                module.iParameterSize = number(statement, 0);
            }
        }
        ByteBuffer block = readPresets(section);
        readParameters(section, block, module);
        module.slot = block[2];
        module.statedRecordSize = block.size() - blockHeaderSize;

        // A length that does not fit F_Block_ID is for the checks to report.
        module.presets.setFlags(block[blockHeaderSize], block[blockHeaderSize + 1]);
        block.resize(blockHeaderSize + module.presets.encode().size());
        module.presets = profisafe::decodeRecord(Bytes(block).subspan(blockHeaderSize))
                             .value_or(profisafe::ReceivedRecord{module.presets})
                             .record;

        ByteBuffer configuration;
        for (std::size_t index = 1; index < opening.arguments.size(); ++index) {
            configuration.push_back(static_cast<std::uint8_t>(number(opening, index, 0xFF)));
        }
        takeIoLayout(configuration, module);
        return module;
    }

    QString m_name;
    GsdLexer m_lexer;
    DeviceFile m_file;
    std::map<std::uint32_t, Section> m_texts;
    std::map<std::uint32_t, Section> m_definitions;
    std::optional<std::uint32_t> m_iParameterSize;
    std::vector<GsdPlaces> m_places;
    std::optional<Error> m_error;
};

} // namespace

bool isGsd(const QByteArray& utf8)
{
    GsdLexer lexer(utf8.left(1 << 20));
    GsdStatement statement;
    // Some files have a title before it that is no comment.
    for (int statements = 0; statements < 50 && lexer.next(statement); ++statements) {
        if (statement.keyword == u"#profibus_dp") {
            return true;
        }
    }
    return false;
}

Result<DeviceFile> readGsd(const QString& name, const QByteArray& utf8, std::vector<GsdPlaces>* places)
{
    return GsdReader(name, utf8).read(places);
}

} // namespace busproof::gsd
