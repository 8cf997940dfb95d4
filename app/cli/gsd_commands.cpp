#include "app/cli/gsd_commands.h"

#include "base/files.h"
#include "gsd/description_edit.h"
#include "profisafe/record_checks.h"
#include "report/plain_listing.h"
#include "report/safety_json.h"
#include "report/safety_tables.h"

#include <QDirIterator>
#include <QJsonArray>

namespace busproof::cli {
namespace {

struct GsdArguments {
    QStringList files;
    QString file;
    QString module;
    QString language;
    QStringList settings;
    QStringList defaults;
    QStringList ranges;
    QString hex;
    QString output;
    std::optional<std::uint32_t> slot;
    bool details = false;
    bool json = false;
};

QStringList deviceFilesIn(const QString& folder)
{
    QStringList paths;
    for (QDirIterator entry(folder, QDir::Files, QDirIterator::Subdirectories); entry.hasNext();) {
        if (const QString path = entry.next(); gsd::hasDeviceFileEnding(path)) {
            paths << path;
        }
    }
    paths.sort();
    return paths;
}

struct CheckedFiles {
    std::vector<gsd::DeviceFile> files;
    QStringList problems;

    void take(const QString& path, const QString& language, bool wasNamed)
    {
        if (auto read = gsd::openDeviceFiles(path, {language})) {
            std::ranges::move(*read, std::back_inserter(files));
        } else if (wasNamed || !gsd::isOtherKindOfFile(read.error())) {
            problems << read.error().message;
        }
    }
};

QString moduleListing(gsd::ModuleRef ref, bool withDetails)
{
    const profisafe::SafetyModule& module = ref.module();
    const profisafe::FRecord record = module.defaultRecord();
    QString listing = QStringLiteral("\n  %1: \"%2\", %3\n")
                          .arg(verdictText(ref.checks().verdict()), module.id, module.name) +
                      tableListing(crcTable(ref.checks()), 4) + "    " +
                      Tr::tr("Default record (%1): %2").arg(record.mode(), qString(toHex(record.encode()))) +
                      u'\n';
    if (withDetails) {
        listing += u'\n' + factsListing(moduleFacts(ref), 4) + u'\n' +
                   tableListing(parametersTable(module, record), 4) + u'\n' +
                   tableListing(ioTable(module), 4);
    }
    return listing + findingsListing(ref.checks().findings);
}

QString fileListing(const gsd::DeviceFile& file, bool withDetails)
{
    QString listing =
        file.name + u'\n' + factsListing(deviceFacts(file), 2) + "  " + safetyCountText(file) + u'\n';
    if (withDetails) {
        listing += u'\n' + tableListing(allModulesTable(file), 2);
    }
    for (const gsd::ModuleRef& ref : gsd::safetyModulesOf(std::span(&file, 1))) {
        listing += moduleListing(ref, withDetails);
    }
    return listing + u'\n';
}

// One broken file must not hide the results of a whole folder, so they are printed before the failure.
Outcome checkFiles(const GsdArguments& arguments)
{
    CheckedFiles checked;
    for (const QString& path : arguments.files) {
        const bool isFolder = QFileInfo(path).isDir();
        for (const QString& file : isFolder ? deviceFilesIn(path) : QStringList{path}) {
            checked.take(file, arguments.language, !isFolder);
        }
    }
    if (checked.files.empty() && checked.problems.isEmpty()) {
        return failure(arguments.files.front(), Tr::tr("this folder holds no device file"));
    }
    if (!checked.files.empty() && arguments.json) {
        QJsonObject json = deviceFilesJson(checked.files);
        json.insert("unreadable", QJsonArray::fromStringList(checked.problems));
        printJson(json);
    }
    for (const gsd::DeviceFile& file : arguments.json ? std::span<const gsd::DeviceFile>() : checked.files) {
        print(fileListing(file, arguments.details));
    }
    if (!checked.problems.isEmpty()) {
        const QString last = checked.problems.takeLast();
        std::ranges::for_each(std::as_const(checked.problems), printError);
        return failure(last);
    }
    const bool anyFailed = std::ranges::any_of(gsd::safetyModulesOf(checked.files), [](gsd::ModuleRef ref) {
        return hasError(ref.checks().findings);
    });
    return anyFailed ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
}

/// Runs `work(content, module)`, whose errors get the file's name.
template <typename Work>
Outcome withModule(const GsdArguments& arguments, const Work& work)
{
    const auto content = gsd::loadDeviceContent(arguments.file);
    const auto files = content.and_then(
        [&](const QByteArray& octets) { return gsd::readDeviceFiles(arguments.file, octets); });
    if (!files) {
        return failure(files.error());
    }
    const auto ref = gsd::findModule(gsd::safetyModulesOf(*files), arguments.module);
    return ref ? work(*content, *ref) : failure(arguments.file, ref.error().message);
}

tl::unexpected<Error> refusal(gsd::ModuleRef ref, const Error& error)
{
    return failure(Tr::tr("%1, module %2").arg(ref.file->name, ref.module().id), error.message);
}

Outcome printRecord(const GsdArguments& arguments, gsd::ModuleRef ref)
{
    const profisafe::SafetyModule& module = ref.module();
    const auto record = module.withSettings(module.defaultRecord(), arguments.settings);
    if (!record) {
        return refusal(ref, record.error());
    }
    if (arguments.slot > 0xFF) {
        return failure("--slot", Tr::tr("a PROFIBUS slot must be 0..255"));
    }
    std::vector<Finding> findings = ref.checks().findings;
    std::ranges::move(checkRecord(*record, module.id), std::back_inserter(findings));
    if (!arguments.hex.isEmpty()) {
        const auto received = profisafe::parseRecord(arguments.hex);
        if (!received) {
            return failure("--compare", received.error().message);
        }
        std::ranges::move(checkReceived(*received, &*record), std::back_inserter(findings));
    }
    const auto slot = arguments.slot ? arguments.slot : module.slot;
    if (arguments.json) {
        QJsonObject json = recordJson(*record, slot);
        json.insert("findings", findingsJson(findings));
        printJson(json);
    } else {
        Facts facts = recordFacts(module, *record, slot.value_or(0));
        facts.insert(facts.begin(), {Tr::tr("Record"), qString(toHex(record->encode(), ""))});
        const bool matches = !arguments.hex.isEmpty() && !hasError(findings);
        print(factsListing(facts) + u'\n' + tableListing(parametersTable(module, *record)) +
              findingsListing(findings) +
              (matches ? u'\n' + Tr::tr("The given record is the same.") + u'\n' : QString()));
    }
    return statusOf(findings);
}

Outcome decodeHex(const GsdArguments& arguments)
{
    return profisafe::parseRecord(arguments.files.join(u' '))
        .map([&](const profisafe::ReceivedRecord& received) {
            const std::vector<Finding> findings = checkReceived(received);
            if (arguments.json) {
                QJsonObject json = recordJson(received.record, received.slot);
                json.insert("received_crc1", received.crc1);
                json.insert("findings", findingsJson(findings));
                printJson(json);
            } else {
                print(tableListing(recordTable(received)) + findingsListing(findings) +
                      (hasError(findings)
                           ? QString()
                           : u'\n' + Tr::tr("%1, and CRC1 is right.").arg(received.record.mode()) + u'\n'));
            }
            return statusOf(findings);
        });
}

/// One edit for each parameter, as a new default is judged by the new range.
Result<std::vector<gsd::DescriptionEdit>> editsOf(const GsdArguments& arguments)
{
    std::vector<gsd::DescriptionEdit> edits;
    for (const auto& [settings, member] : {std::pair{arguments.defaults, &gsd::DescriptionEdit::defaultValue},
                                           {arguments.ranges, &gsd::DescriptionEdit::allowed}}) {
        for (const QString& setting : settings) {
            const auto parts = profisafe::parseSetting(setting);
            if (!parts) {
                return failure(parts.error());
            }
            const auto known = std::ranges::find(edits, parts->first, &gsd::DescriptionEdit::parameter);
            (known != edits.end() ? *known : edits.emplace_back(gsd::DescriptionEdit{parts->first})).*member =
                parts->second;
        }
    }
    return edits;
}

Outcome editDescription(const GsdArguments& arguments, const QByteArray& content, gsd::ModuleRef ref)
{
    const auto edited = editsOf(arguments).and_then(
        [&](const auto& edits) { return gsd::editedModule(ref.module(), edits); });
    if (!edited) {
        return refusal(ref, edited.error());
    }
    if (!arguments.output.isEmpty()) {
        if (isSameFile(arguments.output, arguments.file)) {
            return failure(arguments.output,
                           Tr::tr("the copy would overwrite its original; choose another name"));
        }
        const auto saved = gsd::editedFile(content, ref, *edited).and_then([&](const QByteArray& copy) {
            return writeFile(arguments.output, copy);
        });
        if (!saved) {
            return failure(saved.error());
        }
    }
    const profisafe::ModuleChecks checks = checkModule(*edited, ref.file->shortName());
    if (arguments.json) {
        printJson({{"modules", QJsonArray{moduleJson(*edited, checks)}},
                   {"findings", findingsJson(checks.findings)}});
    } else {
        print(factsListing(descriptionFacts(*edited)) + u'\n' + tableListing(crc0InputTable(*edited)) +
              findingsListing(checks.findings));
    }
    return statusOf(checks.findings);
}

void addModuleOptions(Command& command, GsdArguments& arguments)
{
    command.text("FILE", arguments.file, "FILE", Tr::tr("A GSD or GSDML file, or an archive that holds it"),
                 required);
    command.text("--module", arguments.module, "ID", Tr::tr("A safety module's ID, as gsd check prints it"),
                 required);
    command.json(arguments.json);
}

} // namespace

void addGsdCommands(Command& program)
{
    auto& arguments = program.keep<GsdArguments>();
    Command group = program.add("gsd", Tr::tr("Check PROFIsafe device files and make F-parameter records"));

    Command checking = group.add("check", Tr::tr("Verify the CRCs and rules of each safety module"),
                                 [&] { return checkFiles(arguments); });
    checking.texts("FILE", arguments.files, "FILE", Tr::tr("GSD or GSDML files, archives or folders"),
                   required);
    checking.text("--language", arguments.language, "CODE",
                  Tr::tr("The language of the file's texts, as in de (default: the system's)"));
    checking.flag("--details", arguments.details,
                  Tr::tr("Also list all modules, the F-parameters and the I/O layouts"));
    checking.json(arguments.json);

    Command recording = group.add("record", Tr::tr("Make a module's F-parameter record with its CRC1"), [&] {
        return withModule(arguments,
                          [&](const QByteArray&, gsd::ModuleRef ref) { return printRecord(arguments, ref); });
    });
    addModuleOptions(recording, arguments);
    recording.texts("--set", arguments.settings, "NAME=VALUE", Tr::tr("An F-parameter, as in F_Dest_Add=12"));
    recording.number("--slot", arguments.slot, Tr::tr("The slot in the PROFIBUS block"));
    recording.text("--compare", arguments.hex, "HEX", Tr::tr("A record or block to compare with this one"));

    Command decoding = group.add("decode", Tr::tr("Decode a record or PROFIBUS block and verify its CRC1"),
                                 [&] { return decodeHex(arguments); });
    decoding.texts("HEX", arguments.files, "HEX", Tr::tr("Its octets"), required);
    decoding.json(arguments.json);

    Command editing =
        group.add("edit", Tr::tr("For device makers: change defaults and ranges, with new CRCs"), [&] {
            return withModule(arguments, [&](const QByteArray& content, gsd::ModuleRef ref) {
                return editDescription(arguments, content, ref);
            });
        });
    addModuleOptions(editing, arguments);
    editing.texts("--default", arguments.defaults, "NAME=VALUE",
                  Tr::tr("A new default, as in F_WD_Time=200"));
    editing.texts("--range", arguments.ranges, "NAME=VALUES",
                  Tr::tr("New allowed values, as in F_WD_Time=20..5000 or F_SIL=SIL2,SIL3"));
    editing.text("--output", arguments.output, "FILE",
                 Tr::tr("Save a copy in which nothing else has changed"));
}

} // namespace busproof::cli
