#include "gsd/description_edit.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QDir>
#include <QRegularExpression>

#include <numeric>

namespace busproof::test::gsd_device_corpus {

using namespace gsd;
using profisafe::FParameter;

class DeviceCorpusTest : public QObject {
    Q_OBJECT

    static QStringList filesIn(const QStringList& folders)
    {
        QStringList paths;
        for (const QString& folder : folders) {
            for (const QString& name : QDir(corpusFile(folder)).entryList(QDir::Files)) {
                paths << folder + u'/' + name;
            }
        }
        return paths;
    }

    /// For each visible parameter: another default, another limit, and hidden.
    static std::vector<profisafe::SafetyModule> variationsOf(const profisafe::SafetyModule& module)
    {
        std::vector<profisafe::SafetyModule> all;
        for (std::size_t index = 0; index < module.parameters.size(); ++index) {
            const auto next = [&]() -> auto& { return all.emplace_back(module).parameters[index]; };
            if (module.parameters[index].visible) {
                next().defaultValue ^= 1;
                next().visible = false;
                if (module.parameters[index].choices.empty()) {
                    next().allowed.back().highest ^= 1;
                } else if (module.parameters[index].choices.size() > 1) {
                    next().choices.back().text += u'x';
                }
            }
        }
        return all;
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (corpusFile(".").isEmpty()) {
            markSkipped();
        }
        REQUIRE_CORPUS();
    }

    void everyExpectedRowIsReproduced()
    {
        QStringList rows;
        for (const QString& path : filesIn({"gsdml", "gsd"})) {
            const auto files = valueOf(openDeviceFiles(corpusFile(path)));
            for (const ModuleRef& ref : safetyModulesOf(files)) {
                const profisafe::SafetyModule& module = ref.module();
                const profisafe::FRecord record = module.defaultRecord();
                QCOMPARE(codesOf(ref.checks().findings), "");
                rows << QStringList{path,
                                    module.id,
                                    ref.checks().crc0.computedText(),
                                    ref.checks().crc1.computedText(),
                                    ref.checks().ioCrc.computedText(),
                                    QString::number(module.ioVersion),
                                    QString::number(record.value(FParameter::CrcSeed)),
                                    module.recordIndex ? QString::number(*module.recordIndex) : QString(),
                                    hexText(record.crc1(), 4),
                                    hexOf(record.encode()).remove(u' ')}
                            .join(u'\t');
            }
        }
        // The table puts a submodule's parent before its ID, and an archive's member after its name.
        QStringList wanted =
            QString::fromUtf8(contentOf(corpusFile("expected-gsd.tsv"))).trimmed().split(u'\n').mid(1);
        wanted.replaceInStrings(QRegularExpression(R"(\t[^\t]* / )"), "\t");
        wanted.replaceInStrings(QRegularExpression(R"(\.gsdx[^\t]*)"), ".gsdx");
        rows.sort();
        wanted.sort();
        QVERIFY(!wanted.isEmpty());
        QCOMPARE(rows, wanted);
    }

    void theOddFilesOpen()
    {
        QVERIFY(!filesIn({"gsd-odd"}).isEmpty());
        for (const QString& path : filesIn({"gsd-odd"})) {
            const DeviceFile file = valueOf(openDeviceFiles(corpusFile(path))).at(0);
            QVERIFY2(!file.vendor.isEmpty() && !file.modules.empty(), qPrintable(path));
        }
    }

    void eachChangeToAProtectedValueIsCaught()
    {
        int changes = 0;
        for (const QString& path : filesIn({"gsdml", "gsd"})) {
            const auto files = valueOf(openDeviceFiles(corpusFile(path)));
            for (const ModuleRef& ref : safetyModulesOf(files)) {
                for (const profisafe::SafetyModule& changed : variationsOf(ref.module())) {
                    QVERIFY2(codesOf(checkModule(changed, path).findings).contains("gsd.crc0"),
                             qPrintable(path));
                    ++changes;
                }
            }
        }
        QVERIFY(changes > 1000);
    }

    void anEditedCopyDiffersInAFewLinesOnly()
    {
        const std::array edits{DescriptionEdit{FParameter::WdTime, "777", "20..5000"}};
        for (const QString& path : filesIn({"gsdml", "gsd"})) {
            const QByteArray content = contentOf(corpusFile(path));
            const auto files = valueOf(readDeviceFiles(path, content));
            if (safetyModulesOf(files).empty()) {
                continue;
            }
            const ModuleRef ref = safetyModulesOf(files).back();
            const QByteArray copy =
                valueOf(editedFile(content, ref, valueOf(editedModule(ref.module(), edits))));
            const QByteArrayList before = valueOf(unpackMember(path, content, ref.file->member)).split('\n');
            const QByteArrayList after = copy.split('\n');
            QCOMPARE(after.size(), before.size());
            const int differing = std::inner_product(before.begin(), before.end(), after.begin(), 0,
                                                     std::plus(), std::not_equal_to());
            QVERIFY2(differing >= 1 && differing <= 4, qPrintable(path));
            QCOMPARE(outcomeOf(copy), "");
        }
    }
};

const bool registered = registerTest<DeviceCorpusTest>("gsd/device_corpus");

} // namespace busproof::test::gsd_device_corpus

#include "device_corpus_test.moc"
