#include "base/bytes.h"
#include "base/text.h"
#include "support/test_main.h"

namespace busproof::test::base_text {

using namespace std::chrono_literals;

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readerFailsForGood()
    {
        const std::array<std::uint8_t, 3> octets{1, 2, 3};
        ByteReader reader(octets);
        QCOMPARE(reader.u16le(), 0x0201);
        QCOMPARE(reader.u16be(), 0);
        QCOMPARE(reader.u8(), 0);
        QVERIFY(!reader.ok());
    }

    void wholeNumbersAsSpreadsheetsWriteThem()
    {
        for (const char* text : {"2049", "2 049", "2049,00", "0x801", "2.049E+03", "2,04900e3"}) {
            QCOMPARE(parseWholeNumber(text), 2049U);
        }
        for (const char* text : {"2,049", "2.05E+03", "2.0495E+03", "9.999999999E+09", "1E-03"}) {
            QVERIFY2(!parseWholeNumber(text), text);
        }
    }

    void durations()
    {
        QCOMPARE(durationText(850us), "850 µs");
        QCOMPARE(durationText(12'345us), "12.3 ms");
        QCOMPARE(durationText(15s), "15 s");
        QCOMPARE(durationText(145'400ms), "2 min 25 s");
        QCOMPARE(durationText(184min), "3 h 4 min");
    }

    void numbersHaveTheDigitsThatWereSent()
    {
        QCOMPARE(numberText(0.1F), "0.1");
        QCOMPARE(numberText(2147483647), "2147483647");
        QCOMPARE(numberText(1e20F), "1e+20");
        QCOMPARE(numberText(std::numeric_limits<double>::quiet_NaN()), "NaN");
    }

    void timesAreCutNotRounded()
    {
        QCOMPARE(isoUtc(Timestamp(1'767'323'045s + 678'999us)), "2026-01-02T03:04:05.678Z");
    }
};

const bool registered = registerTest<TextTest>("base/text");

} // namespace busproof::test::base_text

#include "text_test.moc"
