#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QTemporaryDir>

namespace busproof::test::cli_form_commands {

class FormCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_form = m_folder.filePath("form.json");

    static QStringList formErrors(const Run& run)
    {
        QStringList codes;
        for (const auto& entry : run.json()["findings"].toArray()) {
            if (const QString code = entry.toObject()["code"].toString(); code.startsWith("form.")) {
                codes << code;
            }
        }
        return codes;
    }

private Q_SLOTS:
    void cleanup() { QFile::remove(m_form); }

    void aLearntFormFitsItsCapture()
    {
        REQUIRE_CORPUS();
        int captures = 0;
        for (QDirIterator file(corpusFile("."), {"iec104_*.pcap*"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext(); ++captures) {
            const QString capture = file.next();
            QVERIFY2(Run({"form", "learn", capture, "--output", m_form}).status == 0, qPrintable(capture));
            const Run held({"analyze", capture, "--form", m_form, "--json"});
            QVERIFY2(formErrors(held).isEmpty() && !held.json()["conformance"].toArray().isEmpty(),
                     qPrintable(capture));
            QCOMPARE(held.json()["findings"], Run({"analyze", capture, "--json"}).json()["findings"]);
        }
        QVERIFY(captures > 0);
    }

    void aProjectKeepsTheFormAndItsResult()
    {
        const QString capture = m_folder.filePath("demo.pcap");
        const QString project = m_folder.filePath("plant.busproof");
        QCOMPARE(Run({"demo", "--capture", capture}).status, 1);
        QCOMPARE(Run({"form", "learn", capture, "--output", m_form}).status, 0);
        QVERIFY(Run({"form", "learn", capture, "--output", capture}).refusedWith("exists already"));
        const QString list =
            written(m_folder.filePath("list.csv"), "CA,Name,IOA,Unit\n88,<i>Level,2049,m\n88,Spare,9999,\n");
        QVERIFY(Run({"form", "import", list, "--form", m_form}).status < 2);

        const Run held({"analyze", capture, "--form", m_form, "--project", project, "--report",
                        m_folder.filePath("report.html"), "--json"});
        QVERIFY(formErrors(held).contains("form.object_address") &&
                held.output.contains(R"("name":"<i>Level")"));
        QFile::remove(m_form);
        QCOMPARE(Run({"show", "--project", project, "--json"}).json(), held.json());
        const QByteArray report = contentOf(m_folder.filePath("report.html"));
        QVERIFY(report.contains("Never seen") && report.contains("&lt;i&gt;Level") &&
                !report.contains("<i>Level"));
    }

    void formsAreCheckedComparedAndPrinted()
    {
        const QString other = m_folder.filePath("other.json");
        QCOMPARE(Run({"form", "new", "--preset", "example", "--output", m_form}).status, 0);
        QVERIFY(Run({"form", "new", "--output", m_form}).refusedWith("exists already"));
        QVERIFY(Run({"form", "new", "--set", "t1=0", "--output", other}).refusedWith("1..255"));
        QCOMPARE(Run({"form", "new", "--preset", "example", "--set", "t1=9", "--output", other}).status, 1);
        QCOMPARE(formErrors(Run({"form", "check", other, "--json"})), QStringList{"form.timers"});
        QCOMPARE(Run({"form", "diff", m_form, m_form}).status, 0);
        QCOMPARE(Run({"form", "diff", m_form, other, "--json"}).json()["compatible"], false);

        const QByteArray before = contentOf(m_form);
        QVERIFY(Run({"form", "import", written(m_folder.filePath("bad.csv"), "Name,IOA\nA,1\nB,x\n"),
                     "--form", m_form})
                    .refusedWith("line 3"));
        QCOMPARE(contentOf(m_form), before);
        QCOMPARE(Run({"form", "export", m_form, "--output", m_folder.filePath("form.pdf")}).status, 0);
        QVERIFY(contentOf(m_folder.filePath("form.pdf")).startsWith("%PDF"));
    }
};

const bool registered = registerTest<FormCommandsTest>("cli/form_commands");

} // namespace busproof::test::cli_form_commands

#include "form_commands_test.moc"
