#include "support/devices.h"

#include "support/test_main.h"

#include <QTemporaryDir>

#include <zip.h>

namespace busproof::test {

QString examplePath(const char* name)
{
    return QStringLiteral(BUSPROOF_SOURCE_DIR "/tests/data/") + name;
}

QByteArray exampleGsdml()
{
    return contentOf(examplePath("example.xml"));
}

QByteArray exampleGsd()
{
    return contentOf(examplePath("example.gsd"));
}

QByteArray replaced(QByteArray text, const QByteArray& from, const QByteArray& to)
{
    if (!text.contains(from)) {
        throw std::runtime_error("the file does not hold " + from.toStdString());
    }
    return text.replace(text.indexOf(from), from.size(), to);
}

QByteArray zipOf(const std::vector<std::pair<QByteArray, QByteArray>>& entries)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("made.zip");
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : entries) {
        zip_file_add(archive, name, zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
    }
    zip_close(archive);
    return contentOf(path);
}

QString codesOf(std::span<const Finding> findings)
{
    QStringList codes;
    for (const Finding& finding : findings) {
        codes << qString(finding.code);
    }
    codes.removeDuplicates();
    codes.sort();
    return codes.join(u' ');
}

QString outcomeOf(const QByteArray& content)
{
    const auto files = gsd::readDeviceFiles("device", content);
    if (!files) {
        return files.error().message;
    }
    std::vector<Finding> findings;
    for (const gsd::ModuleRef& ref : gsd::safetyModulesOf(*files)) {
        std::ranges::copy(ref.checks().findings, std::back_inserter(findings));
    }
    return codesOf(findings);
}

plan::Plan examplePlan()
{
    plan::Plan made;
    const plan::SharedFile gsdml = valueOf(plan::openLibraryFile(examplePath("example.xml")));
    valueOf(made.add({"saw", 3}, valueOf(plan::openLibraryFile(examplePath("example.gsd"))), "Safe valve"));
    valueOf(made.add({"press", 2}, gsdml, "door"));
    valueOf(made.add({"press", 1}, gsdml, "drive"));
    valueOf(made.assign({10}).map([] { return true; }));
    return made;
}

} // namespace busproof::test
