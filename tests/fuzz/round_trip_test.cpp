// Decoding undoes encoding, on seeded random values. The ASDU types are in iec104/apdu_codec_test.cpp.
#include "capture/packet_decoder.h"
#include "capture/packet_encoder.h"
#include "dualbus/telegram.h"
#include "ethercat/datagrams.h"
#include "fsoe/pdu.h"
#include "iec104/apdu.h"
#include "iec104/time_tag.h"
#include "meter/aet_clock.h"
#include "modbus/adu.h"
#include "modbus/roles.h"
#include "profinet/rt_frames.h"
#include "profisafe/f_record.h"
#include "profisafe/ipar_codec.h"
#include "profisafe/safety_pdu.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

#include <QTest>

namespace busproof::test::fuzz_round_trip {

using std::ranges::equal;

class RoundTripTest : public QObject {
    Q_OBJECT

    Random m_random;

    /// Converts to any unsigned type.
    template <typename Number = std::uint16_t>
    Number any()
    {
        return static_cast<Number>(m_random());
    }

    std::size_t below(std::size_t count) { return pick(m_random, count); }

    ByteBuffer octets(std::size_t count)
    {
        ByteBuffer made(count);
        std::ranges::generate(made, [this] { return any<std::uint8_t>(); });
        return made;
    }

    Timestamp anyTime()
    {
        return std::chrono::sys_days(std::chrono::year(2000) / 1 / 1) +
               std::chrono::seconds(below(3'000'000'000)) + std::chrono::milliseconds(below(1000));
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 300; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void init()
    {
        const QFETCH_GLOBAL(int, seed);
        m_random.seed(seed);
    }

    void tcpPacket()
    {
        const bool isV6 = below(2) == 0;
        const auto endpoint = [&] {
            return Endpoint{{isV6 ? any<std::uint64_t>() << 32 : 0, any<std::uint32_t>(), isV6}, any()};
        };
        const ByteBuffer payload = octets(below(1400));
        const TcpSegment sent{endpoint(),
                              endpoint(),
                              any<std::uint32_t>(),
                              any<std::uint32_t>(),
                              static_cast<std::uint8_t>(below(32)),
                              payload};
        const ByteBuffer packet = encodeEthernetPacket(sent);
        const TcpSegment got = decodePacket(LinkType::Ethernet, packet).segment;
        QVERIFY(got.source == sent.source && got.destination == sent.destination &&
                got.sequence == sent.sequence);
        QVERIFY(got.acknowledgement == sent.acknowledgement && got.flags == sent.flags &&
                equal(got.payload, payload));
    }

    void apduAndTimeTag()
    {
        const std::array<std::uint16_t, 2> numbers{static_cast<std::uint16_t>(below(32768)),
                                                   static_cast<std::uint16_t>(below(32768))};
        const ByteBuffer asdu = octets(6 + below(244));
        const ByteBuffer frame = iec104::encodeI(numbers[0], numbers[1], asdu);
        const iec104::Apdu got = iec104::decodeApdu(frame).value();
        QVERIFY(got.sent == numbers[0] && got.received == numbers[1] && equal(got.asdu, asdu));
        QCOMPARE(iec104::decodeApdu(iec104::encodeS(numbers[1])).value().received, numbers[1]);
        const Timestamp time = anyTime();
        QVERIFY(iec104::TimeTag::decode(iec104::TimeTag::fromTime(time).encode()).time() == time);
    }

    void modbusFrame()
    {
        using namespace modbus;
        const Range read{static_cast<std::uint16_t>(below(65000)),
                         static_cast<std::uint16_t>(1 + below(125))};
        const Range write{static_cast<std::uint16_t>(below(65000)),
                          static_cast<std::uint16_t>(1 + below(121))};
        const ByteBuffer words = octets(dataSize(modbus::Table::HoldingRegisters, write.count));
        const ByteBuffer bits = octets(dataSize(modbus::Table::Coils, write.count));
        const std::vector<std::pair<Side, Pdu>> pdus{
            {Side::A, {.function = static_cast<std::uint8_t>(1 + below(4)), .read = read}},
            {Side::A, {.function = 15, .write = write, .data = bits}},
            {Side::A, {.function = 16, .write = write, .data = words}},
            {Side::A, {.function = 23, .read = read, .write = write, .data = words}},
            {Side::B, {.function = 3, .data = words}},
            {Side::B, {.function = 16, .write = write}},
            {Side::B, {.function = 4, .exception = 1 + below(4)}}};
        for (const auto& [sender, sent] : pdus) {
            const Framing framing = below(2) == 0 ? Framing::Tcp : Framing::Rtu;
            const ByteBuffer pdu = encodePdu(sent, sender);
            const Adu wrapped{framing == Framing::Tcp ? any() : std::uint16_t{0}, any<std::uint8_t>(), pdu};
            const ByteBuffer frame = encodeAdu(framing, wrapped);
            const Adu adu = decodeAdu(framing, frame).value();
            const Pdu got = decodePdu(adu.pdu, sender).value();
            QVERIFY(adu.transaction == wrapped.transaction && adu.unit == wrapped.unit &&
                    got.function == sent.function);
            QVERIFY(got.exception == sent.exception && got.read == sent.read && got.write == sent.write &&
                    equal(got.data, sent.data));
        }
    }

    void meterValue()
    {
        using enum meter::ValueType;
        const auto order = static_cast<meter::WordOrder>(below(4));
        for (const auto& [type, value] :
             std::initializer_list<std::pair<meter::ValueType, double>>{{U16, any()},
                                                                        {I16, any<std::int16_t>()},
                                                                        {U32, any<std::uint32_t>()},
                                                                        {I32, any<std::int32_t>()},
                                                                        {U64, 65537.0 * any<std::uint32_t>()},
                                                                        {I64, 65537.0 * any<std::int32_t>()},
                                                                        {F32, any<std::int16_t>() / 8.0},
                                                                        {F64, any<std::int32_t>() / 3.0}}) {
            QCOMPARE(meter::decodeValue(type, order, meter::encodeValue(type, order, value)), value);
        }
        const Timestamp time = anyTime();
        for (const meter::ValueType layout : {AetClock, AetClockMerged}) {
            QVERIFY(meter::decodeClock(layout, meter::encodeClock(layout, time)) == time);
        }
    }

    void profinetCallAndCycle()
    {
        using namespace profinet;
        const ByteBuffer data = octets(below(5000));
        const RecordAccess access{.sequence = any(),
                                  .api = any<std::uint32_t>(),
                                  .place = {any(), any()},
                                  .index = static_cast<std::uint16_t>(below(0x8000)),
                                  .length = static_cast<std::uint32_t>(data.size()),
                                  .data = data};
        const ByteBuffer body = requestBody(encodeRecords(RecordBlock::WriteRequest, {&access, 1}), 64);
        std::vector<ByteBuffer> datagrams =
            datagramsOf({.operation = Operation::Write, .sequence = any<std::uint32_t>(), .body = body});
        std::swap(datagrams.back(), datagrams[below(datagrams.size())]);
        RpcAssembler assembler;
        RpcPacket whole;
        for (const ByteBuffer& datagram : datagrams) {
            whole = assembler.add(decodeRpc(datagram).value_or(RpcPacket())).value_or(RpcPacket());
        }
        const RecordAccess got = decodeRecords(argumentsOf(whole).blocks).at(0);
        QVERIFY(got.sequence == access.sequence && got.api == access.api && got.place == access.place &&
                got.index == access.index && equal(got.data, data));

        const ByteBuffer image = octets(40 + below(1400));
        const CyclicFrame cycle{static_cast<std::uint16_t>(0x8000 + below(0x3C00)), image, any(),
                                any<std::uint8_t>()};
        const ByteBuffer frame = encodeCyclic(cycle);
        const CyclicFrame back = decodeCyclic(frame).value_or(CyclicFrame());
        QVERIFY(back.frameId == cycle.frameId && back.cycleCounter == cycle.cycleCounter &&
                back.status == cycle.status && equal(back.data, image));
    }

    void profisafeRecordPduAndRequest()
    {
        using namespace profisafe;
        FRecord record;
        record.set(FParameter::ParVersion, 1);
        record.set(FParameter::BlockId, static_cast<std::uint32_t>(below(4)));
        for (const FParameter parameter : {FParameter::SourceAdd, FParameter::DestAdd, FParameter::WdTime,
                                           FParameter::WdTime2, FParameter::IParCrc}) {
            record.set(parameter, any());
        }
        const ReceivedRecord got =
            decodeRecord(below(2) == 0 ? record.encode() : record.profibusBlock(3)).value();
        QVERIFY(got.record.value(FParameter::DestAdd) == record.value(FParameter::DestAdd) &&
                got.record == record && got.crc1 == record.crc1());

        const PduCodec codec{record.crc1(), 3 + below(2)};
        const ByteBuffer data = octets(below(13));
        const auto number = static_cast<ConsecutiveNumber>(below(0x100'0000));
        const auto flags = any<std::uint8_t>();
        const ByteBuffer pdu = codec.encode(data, flags, number);
        QVERIFY(equal(codec.data(pdu), data) && codec.flags(pdu) == flags && codec.solve(pdu) == number);

        const IParRequest request{below(2) == 0 ? IParService::Save : IParService::Restore, 0, 0,
                                  static_cast<std::uint32_t>(below(0x8000)),
                                  static_cast<std::uint32_t>(4 + below(largestIParBlock - 4))};
        QVERIFY(decodeAlarmItem(encodeAlarmItem(request)) == request);
    }

    void fsoeInEtherCat()
    {
        const ByteBuffer data = octets(std::max<std::size_t>(1, 2 * below(60)));
        const std::array words{any(), any(), static_cast<std::uint16_t>(1 + below(0xFFFF))};
        const ByteBuffer pdu =
            fsoe::encodePdu(fsoe::Command::ProcessData, data, words[0], words[1], words[2]);
        const std::vector<ethercat::Datagram> sent(
            1 + below(3),
            {ethercat::Command::LogicalReadWrite, any<std::uint8_t>(), any<std::uint32_t>(), pdu, any()});
        const ByteBuffer frame = ethercat::encodeFrame(sent);
        std::vector<ethercat::Datagram> got;
        QVERIFY(ethercat::decodeFrame(frame, got) && got.size() == sent.size());
        QVERIFY(got.back().index == sent[0].index && got.back().address == sent[0].address &&
                got.back().workingCounter == sent[0].workingCounter);
        const fsoe::Pdu back{got.back().data};
        QVERIFY(back.data() == data && back.connectionId() == words[0] && back.solve(words[1]) == words[2] &&
                back.agreesWithItself());
    }

    void busTelegram()
    {
        using namespace dualbus;
        const ByteBuffer payload = octets(below(longestPayload + 1));
        const Telegram sent{any<std::uint32_t>(),
                            any<std::uint32_t>(),
                            static_cast<Telegram::Kind>(1 + below(4)),
                            static_cast<Bus>(below(2)),
                            any<std::uint8_t>(),
                            static_cast<std::uint8_t>(below(3)),
                            static_cast<Status>(below(4)),
                            anyTime().time_since_epoch(),
                            payload};
        const ByteBuffer frame = encodeTelegram(sent);
        const Telegram got = decodeTelegram(frame).value_or(Telegram());
        const auto fields = [](const Telegram& one) {
            return std::tuple(one.source, one.destination, one.kind, one.bus, one.number, one.repeat,
                              one.status, one.stamp);
        };
        QVERIFY(fields(got) == fields(sent) && equal(got.payload, payload));
    }
};

const bool registered = registerTest<RoundTripTest>("fuzz/round_trip");

} // namespace busproof::test::fuzz_round_trip

#include "round_trip_test.moc"
