#include "iec104/apdu.h"
#include "iec104/asdu.h"
#include "iec104/frame_fields.h"
#include "iec104/link_parameters.h"
#include "iec104/time_tag.h"
#include "support/analysed.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

namespace busproof::test::iec104_codec {

using namespace iec104;

std::vector<InformationObject> objectsOf(const AsduView& asdu)
{
    std::vector<InformationObject> objects;
    objects.reserve(asdu.count);
    for (std::size_t index = 0; index < asdu.count; ++index) {
        objects.push_back(asdu.object(index));
    }
    return objects;
}

bool liesWithin(const Field& field, std::size_t size)
{
    return field.offset + field.size <= size &&
           std::ranges::all_of(field.children,
                               [size](const Field& child) { return liesWithin(child, size); });
}

class Iec104CodecTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void examples_data()
    {
        QTest::addColumn<QString>("summary");
        QTest::newRow("68 04 07 00 00 00") << "STARTDT act";
        QTest::newRow("68 04 01 00 FE FF") << "S(32767)";
        QTest::newRow("68 0E 00 00 00 00 64 01 06 00 01 00 00 00 00 14")
            << "I(0,0) C_IC_NA_1 interrogation, activation, CA 1, IOA 0 = whole station";
        QTest::newRow("68 10 02 00 02 00 01 83 14 00 01 00 64 00 00 00 01 81")
            << "I(1,1) M_SP_NA_1 single point, station interrogation, CA 1, 3 objects from IOA 100";
        QTest::newRow("68 0E 02 00 04 00 2E 01 06 00 01 00 89 13 00 86")
            << "I(1,2) C_DC_NA_1 double command, activation, CA 1, IOA 5001 = on, select";
        QTest::newRow("68 19 04 00 02 00 24 01 03 00 01 00 70 11 01 00 00 46 42 00 D5 DD 22 8C 2F 07 18")
            << "I(2,1) M_ME_TF_1 float value, spontaneous, CA 1, IOA 70000 = 49.5";
    }

    void examples()
    {
        QFETCH(const QString, summary);
        QCOMPARE(summariseFrame(hex(QTest::currentDataTag()), Side::A), summary);
    }

    void encodesTheExample()
    {
        using namespace std::chrono;
        const Reading reading{49.5, sys_days(July / 15 / 2024) + 12h + 34min + 56789ms, quality::summerTime};
        const auto asdu = encodeAsdu({36, 3, 1}, std::array{objectOf(*findType(36), 70000, reading)});
        VERIFY_RESULT(asdu);
        QCOMPARE(hexOf(encodeI(2, 1, *asdu)),
                 "68 19 04 00 02 00 24 01 03 00 01 00 70 11 01 00 00 46 42 00 D5 DD 22 8C 2F 07 18");
    }

    void values_data()
    {
        QTest::addColumn<int>("type");
        QTest::addColumn<double>("given");
        QTest::addColumn<int>("flags");
        QTest::addColumn<QString>("octets");
        QTest::addColumn<double>("read");
        QTest::newRow("step position is signed") << 5 << -64.0 << int{quality::moving} << "C0 00" << -64.0;
        QTest::newRow("normalized -1") << 9 << -1.0 << 0 << "00 80 00" << -1.0;
        QTest::newRow("normalized +1 is clamped") << 9 << 1.0 << 0 << "FF 7F 00" << 32767 / 32768.0;
        QTest::newRow("scaled") << 11 << -1234.0 << int{quality::overflow} << "2E FB 01" << -1234.0;
        QTest::newRow("counter") << 15 << -2.0 << (quality::invalid | quality::carry) << "FE FF FF FF A0"
                                 << -2.0;
        QTest::newRow("overflow does not touch a single point")
            << 1 << 0.0 << int{quality::overflow} << "00" << 0.0;
        QTest::newRow("first bit is lowest") << 7 << 1.0 << 0 << "01 00 00 00 00" << 1.0;
    }

    void values()
    {
        QFETCH(const int, type);
        QFETCH(const double, given);
        QFETCH(const int, flags);
        QFETCH(const QString, octets);
        QFETCH(const double, read);
        const AsduType& layout = *findType(static_cast<std::uint8_t>(type));
        const InformationObject object = objectOf(layout, 1, {given, {}, static_cast<std::uint16_t>(flags)});
        QCOMPARE(hexOf(Bytes(encodeAsdu({layout.id}, std::array{object}).value()).subspan(9)), octets);
        QCOMPARE(readingOf(layout, object).value, read);
    }

    void everyTypeSurvivesDecodingAndEncoding()
    {
        QCOMPARE(asduTypes().size(), 67U);
        Random random(1);
        for (const AsduType& type : asduTypes()) {
            for (int round = 0; round < 40; ++round) {
                const bool isSegment = type.id == type_id::fileSegment;
                const bool sequence = round % 2 == 1;
                const std::size_t count = isSegment ? 1 : 1 + pick(random, 243 / (3 + type.size));
                const std::size_t data = isSegment ? pick(random, 237) : 0;
                ByteBuffer octets(6 + (sequence ? 3 + (count * type.size) : count * (3 + type.size)) + data);
                std::ranges::generate(octets, std::ref(random));
                octets[0] = type.id;
                octets[1] = static_cast<std::uint8_t>(count | (sequence ? 0x80 : 0));
                octets[8] &= 0x7F;
                if (isSegment) {
                    octets[12] = static_cast<std::uint8_t>(data);
                }
                const auto asdu = decodeAsdu(octets);
                QVERIFY2(asdu.has_value(), type.name.data());
                QCOMPARE(hexOf(encodeAsdu(asdu->header, objectsOf(*asdu)).value()), hexOf(octets));
                const ByteBuffer frame = encodeI(1, 2, octets);
                QVERIFY(liesWithin(dissectFrame(frame, Side::A), frame.size()));
                octets.push_back(0);
                QVERIFY(!decodeAsdu(octets));
            }
        }
    }

    void encoderRefusesWhatDoesNotFit()
    {
        std::vector<InformationObject> objects(128);
        for (std::uint32_t index = 0; index < objects.size(); ++index) {
            objects[index].address = index;
        }
        const AsduHeader sequence{.type = 1, .sequence = true};
        QVERIFY(!encodeAsdu(sequence, objects));
        QVERIFY(encodeAsdu(sequence, std::span(objects).first(127)));
        QVERIFY(encodeAsdu({36}, std::span(objects).first(16)));
        QVERIFY(!encodeAsdu({36}, std::span(objects).first(17)));
        QVERIFY(!encodeAsdu(sequence, std::array{objects[0], objects[2]}));
        QVERIFY(!encodeAsdu({1}, std::array{InformationObject{0x100'0000}}));
        QVERIFY(!encodeAsdu({22}, {}));
    }

    void timeIsRangeChecked()
    {
        const TimeTag leapDay{
            .milliseconds = 59999, .minute = 59, .hour = 23, .day = 29, .weekday = 4, .month = 2, .year = 24};
        QCOMPARE(TimeTag::decode(leapDay.encode()), leapDay);
        QCOMPARE(TimeTag::fromTime(leapDay.time().value_or(Timestamp())), leapDay);
        for (const auto field :
             {&TimeTag::milliseconds, &TimeTag::minute, &TimeTag::hour, &TimeTag::day, &TimeTag::year}) {
            TimeTag impossible = leapDay;
            ++(impossible.*field);
            QVERIFY(!impossible.time());
        }
    }

    void linkParameters()
    {
        QCOMPARE(LinkParameters::parse(" T1 = 30, k=100,").value().text(), "k=100,t1=30");
        QCOMPARE(LinkParameters::parse("t1=256").error().message, "t1 must be a whole number from 1 to 255");
        QVERIFY(LinkParameters::parse("t9=1").error().message.contains("no link parameter"));
    }
};

const bool registered = registerTest<Iec104CodecTest>("iec104/apdu_codec");

} // namespace busproof::test::iec104_codec

#include "apdu_codec_test.moc"
