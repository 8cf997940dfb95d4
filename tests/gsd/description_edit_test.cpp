#include "gsd/description_edit.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <QStringEncoder>

namespace busproof::test::gsd_description_edit {

using namespace gsd;
using enum profisafe::FParameter;

class DescriptionEditTest : public QObject {
    Q_OBJECT

    static Result<QByteArray> copyOf(const QByteArray& content, const std::vector<DescriptionEdit>& edits)
    {
        const auto files = valueOf(readDeviceFiles("device", content));
        const ModuleRef ref = safetyModulesOf(files).front();
        return editedModule(ref.module(), edits).and_then([&](const auto& edited) {
            return editedFile(content, ref, edited);
        });
    }

private Q_SLOTS:
    void aChangeAndItsReverseGiveTheSameOctets()
    {
        QStringEncoder wide(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom);
        const QString text = QString::fromUtf8(exampleGsdml()).replace("\n", "\r\n");
        for (const QByteArray& original :
             std::vector<QByteArray>{text.toUtf8(), text.toLatin1(), wide(text)}) {
            const QByteArray copy =
                valueOf(copyOf(original, {{WdTime, "200", "20..5000"}, {Sil, "SIL3", "SIL2,SIL3"}}));
            QVERIFY(copy != original && outcomeOf(copy).isEmpty());
            QCOMPARE(valueOf(copyOf(copy, {{WdTime, "500", "1..10000"}, {Sil, "SIL2", "SIL2"}})), original);
        }
        const QByteArray copy = valueOf(copyOf(exampleGsd(), {{WdTime, "200", "20..5000"}}));
        QVERIFY(copy.contains("Unsigned16 200 20-5000\n") && outcomeOf(copy).isEmpty());
        QCOMPARE(valueOf(copyOf(copy, {{WdTime, "110", "10..9999"}})), exampleGsd());
    }

    void anAttributeThatWasLeftOutIsAdded()
    {
        const QByteArray copy = valueOf(copyOf(exampleGsdml(), {{DestAdd, "5", "1..1023"}}));
        QCOMPARE(copy.count("<F_Dest_Add/>"), 1);
        QVERIFY(copy.contains(R"(AllowedValues="1..1023")") && outcomeOf(copy).isEmpty());
    }

    void contradictionsAreRefused()
    {
        QVERIFY(errorOf(copyOf(exampleGsdml(), {{WdTime, {}, "1..100"}})).contains("1..100"));
        QVERIFY(errorOf(copyOf(exampleGsdml(), {{DestAdd, {}, "0..65535"}})).contains("1..65534"));
        QVERIFY(!copyOf(exampleGsdml(), {{WdTime, {}, "900..100"}}));
        QVERIFY(!copyOf(exampleGsdml(), {{ParCrc, "1", {}}}));
    }
};

const bool registered = registerTest<DescriptionEditTest>("gsd/description_edit");

} // namespace busproof::test::gsd_description_edit

#include "description_edit_test.moc"
