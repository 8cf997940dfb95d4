#include "profisafe/description_crcs.h"
#include "support/devices.h"
#include "support/test_main.h"

namespace busproof::test::profisafe_module_checks {

using namespace profisafe;

class ModuleChecksTest : public QObject {
    Q_OBJECT

    static void addChange(const QByteArray& file, const char* from, const char* to, const char* codes)
    {
        QTest::addRow("%s to %s", from, to) << replaced(file, from, to) << codes;
    }

private Q_SLOTS:
    void examplesPass()
    {
        QCOMPARE(outcomeOf(exampleGsdml()), "");
        QCOMPARE(outcomeOf(exampleGsd()), "");
    }

    void ioCrcOfTheStandardsExamples()
    {
        const DataItem trailer{.type = "F_MessageTrailer4Byte", .octets = 4};
        SafetyModule module{.inputs = {{.type = "Float32+Unsigned8", .octets = 5}, trailer},
                            .outputs = {trailer}};
        QCOMPARE(ioCrc(module), 0x8CACU);
        module.inputs = module.outputs = {{.type = "Unsigned32", .octets = 4}, trailer};
        module.ioVersion = 2;
        QCOMPARE(ioCrc(module), 0x9EBE9328U);
    }

    void aChangedFileIsJudged_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("codes");
        const QByteArray xml = exampleGsdml();
        addChange(xml, "1..10000", "1..10001", "gsd.crc0");
        addChange(xml, "1..10000", "2..10000", "gsd.crc0");
        addChange(xml, R"("500")", R"("501")", "gsd.crc0 gsd.crc1");
        addChange(xml, R"(AllowedValues="SIL2")", R"(AllowedValues="SIL2 SIL3")", "gsd.crc0");
        addChange(xml, "<F_Dest_Add/>", R"(<F_Dest_Add Visible="false"/>)", "gsd.crc0");
        addChange(xml, "<F_Check_iPar/>", R"(<F_Check_iPar Visible="true"/>)", "gsd.crc0");
        addChange(xml, "<F_Dest_Add/>", R"(<F_Dest_Add Changeable="false"/>)", "");
        addChange(xml, "<F_Check_iPar/>", R"(<F_Check_iPar DefaultValue="Check"/>)", "gsd.crc1");
        addChange(xml, "1..10000", "1..400", "gsd.crc0 gsd.parameters");
        addChange(xml, "Unsigned32", "Unsigned16", "gsd.io_crc");
        addChange(xml, R"("Unsigned32" UseAsBits="true")", R"("Float64")", "gsd.data_type gsd.io_crc");
        addChange(xml, "<Input>",
                  R"(<Input><DataItem DataType="Unsigned32"/><DataItem DataType="Unsigned8"/>)",
                  "gsd.data_length gsd.io_crc");
        addChange(xml, R"("4-Byte-CRC" AllowedValues="4-Byte-CRC")",
                  R"("3-Byte-CRC" AllowedValues="3-Byte-CRC")", "gsd.crc0 gsd.crc1 gsd.trailer");
        addChange(xml, R"("Unsigned32" UseAsBits="true")", R"("Float32")", "gsd.data_order gsd.io_crc");
        addChange(xml, "Trailer5Byte", "Trailer4Byte", "gsd.io_crc gsd.trailer");
        addChange(xml, "</Input>", R"(<DataItem DataType="Unsigned8"/></Input>)", "gsd.io_crc gsd.trailer");
        addChange(xml, "1..10000", "1..600 700..9000", "gsd.not_checked");
        addChange(xml, R"(AllowedValues="Channel")", R"(AllowedValues="Device/Module Channel")",
                  "gsd.not_checked");

        const QByteArray gsd = exampleGsd();
        addChange(gsd, "10-9999", "10-9998", "gsd.crc0");
        addChange(gsd, "3 Byte CRC", "3-Byte-CRC", "gsd.crc0");
        addChange(gsd, "Unsigned16 110", "Unsigned16 111", "gsd.crc0 gsd.crc1");
        addChange(gsd, "0x1BE3", "0x1BE4", "gsd.io_crc");
        addChange(gsd, "10-9999", "100,110,120", "gsd.not_checked");
        addChange(gsd, "0x05,0x0A", "0x03,0x0A", "gsd.not_checked");
    }

    void aChangedFileIsJudged()
    {
        QFETCH(const QByteArray, content);
        QTEST(outcomeOf(content), "codes");
    }
};

const bool registered = registerTest<ModuleChecksTest>("profisafe/module_checks");

} // namespace busproof::test::profisafe_module_checks

#include "module_checks_test.moc"
