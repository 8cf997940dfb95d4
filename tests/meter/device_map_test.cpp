#include "meter/aet_clock.h"
#include "meter/built_in_maps.h"
#include "meter/map_file.h"
#include "modbus/adu.h"
#include "simulation/tcp_dialogue.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/test_main.h"

#include <numeric>

namespace busproof::test::meter_device_map {

using namespace meter;
using namespace std::chrono_literals;
using Words = std::vector<std::uint16_t>;

QString planOf(const DeviceMap& map)
{
    std::vector<qsizetype> rows(map.entries.size());
    std::iota(rows.begin(), rows.end(), 0);
    QStringList blocks;
    for (const ReadBlock& block : planReads(map, rows)) {
        blocks << QStringLiteral("%1+%2").arg(block.range.address).arg(block.range.count);
    }
    return blocks.join(u' ');
}

class DeviceMapTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Result<DeviceMap> imported(const QByteArray& content, QStringList* notes = nullptr)
    {
        return loadMap(written(m_folder.filePath("map.csv"), content), notes);
    }

private Q_SLOTS:
    void rowOfSumsIsNoEntry()
    {
        QStringList notes;
        QCOMPARE(
            valueOf(imported("Name,Table,Address,Type\nSum,input,1,u16\nU,input,2,u16\nTotal,,3,\n", &notes))
                .entries.size(),
            2);
        QVERIFY(notes.join(u' ').contains("line 4: \"Total\""));
    }

    void aetMapHasItsRegistersAndNoScale()
    {
        const DeviceMap map = aetMap();
        for (const auto& [name, address] : {std::pair{"Ua", 0},
                                            {"I0", 7},
                                            {"Uca", 0x0A},
                                            {"P", 0x0E},
                                            {"Qfc", 0x19},
                                            {"f", 0x1A},
                                            {"PFa", 0x1E},
                                            {"DPF", 0x25},
                                            {"tms", 0x26},
                                            {"ty", 0x29}}) {
            QCOMPARE(map.entries[*map.find(name)].address, address);
        }
        QVERIFY(std::ranges::none_of(map.entries, &MapEntry::isScaled));
        QCOMPARE(map.valueText(map.entries[0], 5000), "5000 counts");
        QCOMPARE(planOf(map), "0+42");
    }

    void wordOrders()
    {
        for (const auto& [order, words] : {std::pair{WordOrder::ABCD, Words{0x47F1, 0x2065}},
                                           {WordOrder::CDAB, {0x2065, 0x47F1}},
                                           {WordOrder::BADC, {0xF147, 0x6520}},
                                           {WordOrder::DCBA, {0x6520, 0xF147}}}) {
            QCOMPARE(decodeValue(ValueType::F32, order, words), 123456.79);
            QCOMPARE(encodeValue(ValueType::U32, order, 0x47F12065), words);
        }
        QCOMPARE(decodeValue(ValueType::I32, WordOrder::CDAB, Words{0xFFFE, 0xFFFF}), -2.0);
        QCOMPARE(exactText(ValueType::U64, WordOrder::CDAB, Words{0xFFFE, 0xFFFF, 0xFFFF, 0xFFFF}),
                 "18446744073709551614");
        QCOMPARE(encodeValue(ValueType::F64, WordOrder::ABCD, -2), (Words{0xC000, 0, 0, 0}));
        QCOMPARE(encodeValue(ValueType::I16, WordOrder::ABCD, 1e9), Words{0x7FFF});
    }

    void clockInBothLayouts()
    {
        const Timestamp example =
            std::chrono::sys_days(std::chrono::year(2010) / 10 / 26) + 8h + 39min + 1562ms;
        QCOMPARE(decodeClock(ValueType::AetClock, Words{0x061A, 0x0827, 0x0ABA, 0x000A}), example);
        QCOMPARE(encodeClock(ValueType::AetClockMerged, example), (Words{0x061A, 0x0827, 0x000A, 0x0A5A}));
        QVERIFY(!decodeClock(ValueType::AetClock, encodeClock(ValueType::AetClockMerged, example)));
        QVERIFY(!decodeClock(ValueType::AetClock, Words{60'000, 0x0827, 0x0ABA, 0x000A}));
    }

    void scalesAndRatios()
    {
        DeviceMap map = aetMap();
        for (const char* change :
             {"U?.scale=57,7/5000", "P.scale=0.5", "voltage_ratio=10000/100", "current_ratio=40"}) {
            valueOf(applyChange(map, change));
        }
        QCOMPARE(map.valueText(map.entries[1], 5000), "5770 V");
        QCOMPARE(map.valueText(map.entries[0x0E], -3), "-6000 W");
        QCOMPARE(map.valueText(map.entries[4], 7), "7 counts");
        for (const char* bad :
             {"X.scale=1", "Ua.scale=1/0", "Ua.scale=nan", "Ua.colour=1", "largest_read=126", "Ua"}) {
            QVERIFY2(!applyChange(map, bad), bad);
        }
    }

    void readsMergeWithinTheLimitAndNeverCutAValue()
    {
        DeviceMap map{.largestRead = 100};
        for (std::uint16_t address = 1; address < 250; address += 2) {
            map.entries.append(MapEntry{.address = address, .type = ValueType::F32});
        }
        map.entries.append(MapEntry{.address = 253});
        map.entries.append(MapEntry{.table = modbus::Table::HoldingRegisters, .address = 0});
        QCOMPARE(planOf(map), "0+1 1+100 101+100 201+50 253+1");
        map.largestRead = 99;
        map.largestGap = 2;
        QCOMPARE(planOf(map), "0+1 1+98 99+98 197+57");
    }

    void filesKeepEverything()
    {
        DeviceMap map = simulatorMap();
        for (const char* change :
             {"Ua.note==1+1 <b>", "Ub.signal=88/2049", "f.type=float", "f.order=cdab", "Uc.name=007"}) {
            valueOf(applyChange(map, change));
        }
        for (const char* name : {"a.json", "a.csv", "a.xlsx"}) {
            valueOf(saveMap(m_folder.filePath(name), map));
            QCOMPARE(valueOf(loadMap(m_folder.filePath(name))).entries, map.entries);
        }
        QCOMPARE(valueOf(loadMap(m_folder.filePath("a.json"))), map);
        QVERIFY(
            errorOf(saveMap(written(m_folder.filePath("other.json"), "{}"), map)).contains("no device map"));
        QVERIFY(errorOf(parseMap("m", replaced(mapJson(map), "\"version\": 1", "\"version\": 2")))
                    .contains("later Busproof"));
        QVERIFY(errorOf(parseMap("m",
                                 replaced(mapJson(map), "\"address\": 1,", R"("address": 1, "address": 9,)")))
                    .contains("given twice"));
        QCOMPARE(errorOf(parseMap("m", replaced(mapJson(map), "\"address\": 1,", "\"adress\": 1,"))),
                 "m, entry 2: the key \"adress\" is not known, or holds no text or number");
    }

    void tablesAsPeopleSaveThem()
    {
        QStringList notes;
        const DeviceMap map =
            valueOf(imported("Счётчик\n\nНаименование;Таблица;Адрес (hex);Тип;Множитель;Ед. "
                             "изм.;Цвет\nНапряжения\nUa;4x;0x10;Float;0,1;В\nUb;;18;INT16\nDoor;coil;3\n",
                             &notes));
        QCOMPARE(
            map.entries[0],
            (MapEntry{"Ua", modbus::Table::HoldingRegisters, 16, ValueType::F32, {}, {"0.1", 0.1}, "В"}));
        QCOMPARE(map.entries[1].table, modbus::Table::HoldingRegisters);
        QCOMPARE(map.entries[2].type, ValueType::Bit);
        QCOMPARE(notes.size(), 3);
        QVERIFY(errorOf(imported("Name,Address\na,1\nb,70000\n")).contains("line 3: Address"));
        QVERIFY(errorOf(imported("Name,Address\na,1\nA,2\n")).contains("line 3: the name"));
        QVERIFY(errorOf(imported("Name,Address,Unit\na,,V\n")).contains("line 2: the row has no address"));
    }

    void mapNamesCapturedRegistersButJoinsNoHalves()
    {
        Recording recording;
        TcpDialogue wire(recording,
                         {{IpAddress::v4(192, 0, 2, 1), 40000}, {IpAddress::v4(192, 0, 2, 2), 502}},
                         Timestamp(400'000h));
        wire.open();
        std::uint16_t transaction = 0;
        const auto exchange = [&](std::uint8_t unit, const char* request, const char* answer) {
            wire.send(Side::A, modbus::encodeAdu(modbus::Framing::Tcp, {++transaction, unit, hex(request)}));
            wire.send(Side::B, modbus::encodeAdu(modbus::Framing::Tcp, {transaction, unit, hex(answer)}));
        };
        exchange(1, "04 0000 0003", "04 06 FFFE 0000 4248");
        exchange(1, "04 0001 0001", "04 02 0000");
        exchange(1, "04 0002 0001", "04 02 4000");
        exchange(2, "04 0000 0001", "04 02 0001");
        const DeviceMap map =
            valueOf(imported("Name,Address,Type,Order,Scale,Unit\nP,0,i16,,10,W\nf,1,f32,CDAB,,Hz\n"));
        const Summary summary =
            Analysed(recording, {.maps = {{std::make_shared<DeviceMap>(map), 1}}}).summary;
        QStringList labels;
        for (const Point& point : summary.points) {
            labels << summary.labelOf(point).value_or(PointLabel()).text;
        }
        QCOMPARE(labels.join(u'|'), "|-20 W|||50 Hz|");
    }
};

const bool registered = registerTest<DeviceMapTest>("meter/device_map");

} // namespace busproof::test::meter_device_map

#include "device_map_test.moc"
