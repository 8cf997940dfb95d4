#include "modbus/adu.h"
#include "modbus/frame_fields.h"
#include "modbus/roles.h"
#include "support/analysed.h"
#include "support/test_main.h"

namespace busproof::test::modbus_codec {

using namespace modbus;

class ModbusCodecTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pdus_data()
    {
        QTest::addColumn<bool>("isRequest");
        QTest::addColumn<QString>("summary");
        QTest::newRow("04 00 07 00 01") << true << "read input registers, address 7";
        QTest::newRow("04 02 00 2A") << false << "read input registers";
        QTest::newRow("10 00 1E 00 04 08 06 1A 08 27 0A BA 00 0A")
            << true << "write multiple registers, 4 from address 30";
        QTest::newRow("10 00 1E 00 04") << false << "write multiple registers, 4 from address 30";
        QTest::newRow("05 00 14 FF 00") << true << "write single coil, address 20";
        QTest::newRow("0F 00 1E 00 0A 02 CD 01") << true << "write multiple coils, 10 from address 30";
        QTest::newRow("17 00 03 00 06 00 0E 00 01 02 00 FF")
            << true << "read and write registers, 6 from address 3, address 14";
        QTest::newRow("83 02") << false << "read holding registers, exception 2: illegal data address";
        QTest::newRow("2B 0E 01 00") << true << "encapsulated interface transport";
        QTest::newRow("41 01") << true << "maker's own function";
    }

    void pdus()
    {
        QFETCH(const bool, isRequest);
        QFETCH(const QString, summary);
        const Side sender = isRequest ? client : server;
        const ByteBuffer octets = hex(QTest::currentDataTag());
        QCOMPARE(hexOf(encodePdu(decodePdu(octets, sender).value(), sender)), hexOf(octets));
        for (const Framing framing : {Framing::Tcp, Framing::Rtu}) {
            const ByteBuffer frame = encodeAdu(framing, {7, 1, octets});
            QVERIFY2(summariseFrame(framing, frame, sender).endsWith("unit 1, " + summary),
                     qPrintable(summariseFrame(framing, frame, sender)));
            QCOMPARE(measureAdu(framing, sender, frame, Footing::InStep).size, frame.size());
            for (std::size_t size = 1; size < frame.size(); ++size) {
                QCOMPARE(measureAdu(framing, sender, Bytes(frame).first(size), Footing::InStep).kind,
                         FrameExtent::Kind::Incomplete);
            }
        }
    }

    void framings()
    {
        const ByteBuffer pdu = hex("03 00 05 00 03");
        QCOMPARE(hexOf(encodeAdu(Framing::Tcp, {0x1234, 1, pdu})), "12 34 00 00 00 06 01 03 00 05 00 03");
        QCOMPARE(hexOf(encodeAdu(Framing::Rtu, {0, 1, pdu})), "01 03 00 05 00 03 15 CA");
        QCOMPARE(rtuCrc(hex("31 32 33 34 35 36 37 38 39")), 0x4B37);
    }

    void bitsCountFromTheLowest()
    {
        const ByteBuffer data = hex("02 01");
        QCOMPARE(valueAt(*findFunction(1), data, 0), 0);
        QCOMPARE(valueAt(*findFunction(1), data, 1), 1);
        QCOMPARE(valueAt(*findFunction(1), data, 8), 1);
    }
};

const bool registered = registerTest<ModbusCodecTest>("modbus/pdu_codec");

} // namespace busproof::test::modbus_codec

#include "pdu_codec_test.moc"
