#include "capture/packet_decoder.h"
#include "capture/packet_encoder.h"
#include "capture/packet_fields.h"
#include "support/analysed.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::capture_packet_decoder {

ByteBuffer ipPacket(bool isV6)
{
    const ByteBuffer payload = hex("68 04 07 00 00 00");
    TcpSegment segment{endpoints(2404).a, endpoints(2404).b, 7, 9, TcpSegment::ack, payload};
    if (isV6) {
        segment.source.address = {0x2001'0DB8'0000'0000, 1, true};
        segment.destination.address = {0x2001'0DB8'0000'0000, 2, true};
    }
    return encodeIpPacket(segment);
}

class PacketDecoderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void linkLayers_data()
    {
        QTest::addColumn<int>("linkType");
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<bool>("isV6");
        const QByteArray macs = "020000000002 020000000001 ";
        QTest::newRow("Ethernet") << 1 << macs + "0800" << false;
        QTest::newRow("Ethernet, IPv6") << 1 << macs + "86DD" << true;
        QTest::newRow("three VLAN tags") << 1 << macs + "88A8 0064 9100 0065 8100 0066 0800" << false;
        QTest::newRow("HSR") << 1 << macs + "892F 0034 0001 0800" << false;
        QTest::newRow("cooked") << 113 << QByteArray("0000 0001 0006 0200000000010000 0800") << false;
        QTest::newRow("cooked with VLAN")
            << 113 << QByteArray("0000 0001 0006 0200000000010000 8100 0064 86DD") << true;
        QTest::newRow("cooked v2") << 276 << QByteArray("0800 0000 00000001 0001 00 06 0200000000010000")
                                   << false;
        QTest::newRow("loopback") << 0 << QByteArray("02000000") << false;
        QTest::newRow("loopback of macOS, IPv6") << 0 << QByteArray("1E000000") << true;
        QTest::newRow("loopback of OpenBSD") << 108 << QByteArray("00000002") << false;
        QTest::newRow("raw") << 101 << QByteArray() << false;
        QTest::newRow("raw IPv6") << 229 << QByteArray() << true;
    }

    void linkLayers()
    {
        QFETCH(const int, linkType);
        QFETCH(const QByteArray, header);
        QFETCH(const bool, isV6);
        const auto type = static_cast<LinkType>(linkType);
        const ByteBuffer bytes = ByteWriter()
                                     .append(hex(header.constData()))
                                     .append(ipPacket(isV6))
                                     .append(hex("0000 88FB"))
                                     .bytes();
        const DecodedPacket packet = decodePacket(type, bytes);
        QCOMPARE(packet.depth, DecodedPacket::Depth::Tcp);
        QCOMPARE(packet.segment.destination.text(), isV6 ? "[2001:db8::2]:2404" : "192.0.2.2:2404");
        QCOMPARE(hexOf(packet.segment.payload), "68 04 07 00 00 00");
        for (std::size_t size = 0; size < bytes.size(); ++size) {
            const Bytes cut = Bytes(bytes).first(size);
            const DecodedPacket part = decodePacket(type, cut);
            QVERIFY(part.depth != DecodedPacket::Depth::Tcp ||
                    part.segment.payload.size() + part.segment.clipped == 6);
            QVERIFY(std::ranges::all_of(packetFields(type, cut, part), [size](const Field& field) {
                return field.offset + field.size <= size;
            }));
        }
    }

    void ipv6ExtensionHeaders()
    {
        ByteBuffer bytes = ipPacket(true);
        const ByteBuffer headers = hex("3C 00 0104 00000000  06 01 010C 00000000 0000000000000000");
        bytes.insert(bytes.begin() + 40, headers.begin(), headers.end());
        bytes[5] += 24;
        bytes[6] = 0;
        QCOMPARE(hexOf(decodePacket(LinkType::RawIp, bytes).segment.payload), "68 04 07 00 00 00");
    }

    void ipv4Oddities()
    {
        ByteBuffer offloaded = ipPacket(false);
        offloaded[3] = 0;
        QCOMPARE(decodePacket(LinkType::RawIp, offloaded).segment.payload.size(), 6U);
        ByteBuffer laterFragment = ipPacket(false);
        laterFragment[7] = 1;
        QCOMPARE(decodePacket(LinkType::RawIp, laterFragment).depth, DecodedPacket::Depth::Ip);
    }

    void ipv6Text()
    {
        QCOMPARE((IpAddress{0, 1, true}.text()), "::1");
        QCOMPARE((IpAddress{0xFE80ULL << 48, 0, true}.text()), "fe80::");
        QCOMPARE((IpAddress{0x2001'0000'0000'0001, 0x0000'0000'0000'0001, true}.text()), "2001:0:0:1::1");
        QCOMPARE((IpAddress{0x2001'0DB8'0000'0001, 0x0001'0001'0001'0001, true}.text()),
                 "2001:db8:0:1:1:1:1:1");
    }
};

const bool registered = registerTest<PacketDecoderTest>("capture/packet_decoder");

} // namespace busproof::test::capture_packet_decoder

#include "packet_decoder_test.moc"
