#include "profisafe/crcs.h"
#include "profisafe/record_checks.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/test_main.h"

namespace busproof::test::profisafe_f_record {

using namespace profisafe;

class FRecordTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void crcsHaveTheirCheckValues()
    {
        const ByteBuffer digits = hex("31 32 33 34 35 36 37 38 39");
        QCOMPARE(crc16(digits), 0xCEA5);
        QCOMPARE(crc32(digits), 0x6C9F84A8U);
    }

    // The values are from the reference data of swimmesberger/TiaTools.
    void givesWhatTiaPortalGives()
    {
        const auto files = valueOf(gsd::readDeviceFiles("device", exampleGsdml()));
        const SafetyModule& door = files[0].safetyModules[1];
        for (const auto& [settings, crc1, signature] :
             {std::tuple{"F_iPar_CRC=0x2EC8EE33 F_Dest_Add=65534 F_WD_Time=200", 0x9F50, 0xB925},
              {"F_iPar_CRC=0x42F590F3 F_Dest_Add=65533 F_WD_Time=250", 0x7FA8, 0x18F3},
              {"F_iPar_CRC=0x144A4A32 F_Dest_Add=150 F_WD_Time=150", 0x3CC9, 0x003E}}) {
            const FRecord record = valueOf(
                door.withSettings(door.defaultRecord(), QString(settings).split(u' ') << "F_Source_Add=7"));
            QCOMPARE(record.crc1(), crc1);
            QCOMPARE(record.signatureWithoutAddresses(), signature);
        }
        QCOMPARE(door.defaultRecord().crc1(), 0x00BC);
        QCOMPARE(door.defaultRecord().asFilesDeclareIt().crc1(), 0xF9F1);
    }

    void optionalFieldsFollowTheBlockId()
    {
        FRecord record = valueOf(parseRecord("08 40 0001 0002 0096 0000")).record;
        record.set(FParameter::WdTime2, 0x1234);
        record.set(FParameter::IParCrc, 0xAABBCCDD);
        QCOMPARE(record.encode().size(), 10U);
        record.set(FParameter::BlockId, 3);
        QCOMPARE(hexOf(record.crc1Input()), "AA BB CC DD 08 58 00 01 00 02 00 96 12 34");
        QVERIFY(hexOf(record.profibusBlock(7))
                    .startsWith("14 05 07 00 08 58 00 01 00 02 00 96 12 34 AA BB CC DD"));
        const ReceivedRecord back = valueOf(decodeRecord(record.profibusBlock(7)));
        QVERIFY(back.record == record && back.slot == 7 && checkReceived(back).empty());
    }

    void hexMayBePastedInAnyStyle()
    {
        for (const char* text :
             {"04400001000101f49223", "0x04, 0x40, 0x00, 0x01, 0x00, 0x01, 0x01, 0xF4, 0x92, 0x23",
              "04:40:00:01:00:01:01:F4:92:23", "16#0440 16#0001\n16#0001 16#01F4 16#9223"}) {
            QCOMPARE(hexOf(valueOf(parseRecord(text)).record.encode()), "04 40 00 01 00 01 01 F4 92 23");
        }
        for (const char* text :
             {"", "04 40", "04400001000101f4922", "04400001000101f492zz", "04480001000101f49223"}) {
            QVERIFY2(!parseRecord(text), text);
        }
    }

    void everyFlippedBitOfARecordShows()
    {
        const ByteBuffer good = hex("68 49 00 07 FF FE 00 C8 2E C8 EE 33 9F 50");
        const FRecord configured = valueOf(decodeRecord(good)).record;
        QCOMPARE(codesOf(checkReceived(valueOf(decodeRecord(good)), &configured)), "");
        for (std::size_t bit = 0; bit < good.size() * 8; ++bit) {
            ByteBuffer bad = good;
            bad[bit / 8] ^= 1U << bit % 8;
            if (const auto received = decodeRecord(bad)) {
                const QString codes = codesOf(checkReceived(*received, &configured));
                QVERIFY(codes.contains("profisafe.crc1"));
                QCOMPARE(codes.contains("profisafe.parameters_differ"), bit / 8 < 12);
            }
        }
    }

    void doubtfulRecordsAreNamed()
    {
        FRecord record = valueOf(parseRecord("14 40 0001 0001 006E 0000")).record;
        QCOMPARE(codesOf(checkRecord(record, "valve")), "profisafe.combination");
        record.set(FParameter::CrcLength, crc_length::threeOctets);
        for (std::uint32_t time = 1; record.crc1() != 0 && time <= 0xFFFF; ++time) {
            record.set(FParameter::WdTime, time);
        }
        QCOMPARE(codesOf(checkReceived({record, 1})), "profisafe.not_checked");
    }
};

const bool registered = registerTest<FRecordTest>("profisafe/f_record");

} // namespace busproof::test::profisafe_f_record

#include "f_record_test.moc"
