#include "store/import.h"
#include "support/analysed.h"
#include "support/scripts.h"
#include "support/test_main.h"
#include "traffic/traffic_list.h"

namespace busproof::test::traffic_traffic {

class TrafficTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    AnalysisRef m_spool;

    QString listed(const TrafficQuery& query) const
    {
        const PacketList packets = listPackets(m_spool, query, 0).value();
        QStringList numbers;
        for (std::size_t row = 0; row < packets.size(); ++row) {
            numbers << QString::number(packets.at(row));
        }
        return numbers.join(u' ');
    }

private Q_SLOTS:
    void initTestCase()
    {
        Iec104Link link;
        link.start();
        link.send(outstation, hex("68 12 00 00 00 00 0D 01 03 00"));
        link.send(outstation, hex("01 00 90 01 00 00 00 46 42 00  68 04 43 00 00 00  68 04 43 00 00 00"));
        ModbusDialogue meter({link.recording, endpoints(502), link.now()}, modbus::Framing::Tcp);
        meter.answerException(meter.request(9, {.function = 4, .read = modbus::Range{398, 5}}), 2);
        QVERIFY(writeCapture(m_folder.filePath("mixed.pcap"), link.recording));
        m_spool = spoolTraffic({{m_folder.filePath("mixed.pcap")}}, m_folder.filePath("spool")).value();
    }

    void filter_data()
    {
        QTest::addColumn<QString>("packets");
        QTest::newRow("channel=1") << "1 2 3 4 5 6 7";
        QTest::newRow("startdt") << "4 5";
        QTest::newRow("STARTDT -con") << "4";
        QTest::newRow("\"illegal data\"") << "9";
        QTest::newRow("address = 400") << "7 8";
        QTest::newRow("ioa==401..500") << "8";
        QTest::newRow("type=1,13 cause=3") << "7";
        QTest::newRow("port!=2404 unit=9") << "8 9";
        QTest::newRow("function=3") << "";
    }

    void filter()
    {
        QFETCH(const QString, packets);
        QCOMPARE(listed({TrafficFilter::parse(QTest::currentDataTag()).value()}), packets);
    }

    void wrongFilterSaysWhatIsRight()
    {
        QVERIFY(TrafficFilter::parse("colour=1").error().message.contains("use one of packet, channel"));
        QVERIFY(TrafficFilter::parse("type=abc").error().message.contains("needs a number"));
    }

    void sorts() { QCOMPARE(listed({{}, TrafficColumn::Protocol, true}), "6 3 2 1 9 8 7 5 4"); }

    void fieldsPointAtTheirOctets()
    {
        const StoredPacket packet =
            TrafficSource::open(m_spool).value()->reader().packet(7).value_or(StoredPacket{});
        const auto layers = packetLayers(packet);
        QCOMPARE(layers.size(), 7U);
        const Field& value = layers[4].field.children.at(2).children.at(1);
        QCOMPARE(value.text, "49.5");
        QCOMPARE(hexOf(Bytes(layers[4].reassembled).subspan(value.offset, value.size)), "00 00 46 42");
        QCOMPARE(layers[5].field.offset, 64U);
        QCOMPARE(layers[6].field.offset, 70U);
    }
};

const bool registered = registerTest<TrafficTest>("traffic/traffic");

} // namespace busproof::test::traffic_traffic

#include "traffic_test.moc"
