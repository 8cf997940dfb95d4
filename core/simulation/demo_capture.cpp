#include "simulation/demo_capture.h"

#include "iec104/causes.h"
#include "iec104/roles.h"
#include "simulation/iec104_dialogue.h"
#include "simulation/modbus_dialogue.h"

#include <algorithm>
#include <cmath>

namespace busproof {
namespace {

using namespace std::chrono_literals;
using iec104::master;
using iec104::outstation;
namespace cause = iec104::cause;

constexpr Timestamp demoStart = std::chrono::sys_days(std::chrono::March / 2 / 2026) + 8h;
constexpr int demoSeconds = 600;

constexpr std::uint8_t singlePoint = 1;
constexpr std::uint8_t floatValue = 13;
constexpr std::uint8_t timedSinglePoint = 30;
constexpr std::uint8_t timedFloatValue = 36;
constexpr std::uint8_t singleCommand = 45;

constexpr std::uint32_t firstSignal = 1537;
constexpr std::uint32_t firstMeasurement = 2049;
constexpr std::uint32_t measurements = 3;

Timestamp demoTime(int second)
{
    return demoStart + std::chrono::seconds(second);
}

PerSide<Endpoint> linkTo(std::uint8_t host, std::uint16_t port, int clientPort)
{
    return {{IpAddress::v4(192, 0, 2, 1), static_cast<std::uint16_t>(clientPort)},
            {IpAddress::v4(192, 0, 2, host), port}};
}

double wave(int second, double period)
{
    return std::sin(6.283185307 * second / period);
}

/// A delay that looks irregular and is the same on every run.
Duration delayAround(Duration usual, int second)
{
    return fromSeconds(toSeconds(usual) *
                       (1 + (0.25 * wave(second * second, 97)) + (0.1 * wave(second, 210))));
}

/// A tank's level, a flow and a pressure.
double measured(std::uint32_t index, int second)
{
    const std::array values{3.2 + (0.8 * wave(second, 420)), 118 + (14 * wave(second, 95)),
                            4.1 + (0.15 * wave(second, 47))};
    return std::round(values.at(index) * 100) / 100;
}

void interrogate(Iec104Dialogue& link, std::uint16_t station, int second)
{
    const Reading wholeStation{cause::stationInterrogation};
    link.sendValue(master, {iec104::type_id::interrogation, cause::activation, station}, 0, wholeStation);
    link.wait(delayAround(18ms, second));
    link.sendValue(outstation, {iec104::type_id::interrogation, cause::confirmation, station}, 0,
                   wholeStation);
    for (const std::uint8_t type : {singlePoint, floatValue}) {
        std::vector<iec104::InformationObject> objects;
        objects.reserve(measurements);
        for (std::uint32_t index = 0; index < measurements; ++index) {
            objects.push_back(
                type == singlePoint
                    ? objectOf(*iec104::findType(type), firstSignal + index, {index == 1 ? 1.0 : 0.0})
                    : objectOf(*iec104::findType(type), firstMeasurement + index, {measured(index, second)}));
        }
        link.sendObjects(
            outstation,
            {.type = type, .cause = cause::stationInterrogation, .commonAddress = station, .sequence = true},
            objects);
    }
    link.sendValue(outstation, {iec104::type_id::interrogation, cause::termination, station}, 0,
                   wholeStation);
    link.sendS(master);
}

void reportChanges(Iec104Dialogue& link, std::uint16_t station, int second, std::uint16_t quality = 0)
{
    link.waitUntil(demoTime(second) + 300ms);
    for (std::uint32_t index = 0; index < measurements; ++index) {
        if (second % static_cast<int>(2 + index) == 0) {
            link.sendValue(outstation, {timedFloatValue, cause::spontaneous, station},
                           firstMeasurement + index,
                           {measured(index, second), link.now(), index == 0 ? quality : std::uint16_t{0}});
        }
    }
    if (link.owedBy(master) >= 6) {
        link.sendS(master);
    }
}

void switchPump(Iec104Dialogue& link, std::uint16_t station, bool on, int second)
{
    constexpr std::uint64_t select = 0x80;
    const std::uint64_t state = on ? 1 : 0;
    for (const std::uint64_t qualifier : {state | select, state}) {
        const std::array command{iec104::InformationObject{1, {qualifier}}};
        link.sendObjects(master, {singleCommand, cause::activation, station}, command);
        link.wait(delayAround(35ms, second));
        link.sendObjects(outstation, {singleCommand, cause::confirmation, station}, command);
    }
    link.wait(400ms);
    link.sendValue(outstation, {timedSinglePoint, cause::remoteCommand, station}, firstSignal,
                   {on ? 1.0 : 0.0, link.now()});
    link.sendObjects(outstation, {singleCommand, cause::termination, station},
                     std::array{iec104::InformationObject{1, {state}}});
}

void recordPumpingStation(Recording& recording)
{
    constexpr std::uint16_t station = 88;
    Iec104Dialogue link(recording, linkTo(10, 2404, 50110), demoStart);
    link.start();
    interrogate(link, station, 0);
    for (int second = 1; second < demoSeconds; ++second) {
        const bool sensorFails = second >= 380 && second < 400;
        reportChanges(link, station, second, sensorFails ? iec104::quality::invalid : 0);
        if (second % 70 == 0) {
            switchPump(link, station, second % 140 != 0, second);
        }
    }
    link.sendS(master);
}

/// It skips a sequence number, so the master drops the connection and has to wait for its restart.
/// Later it refuses a command for an address that it does not have.
void recordWaterTower(Recording& recording)
{
    constexpr std::uint16_t station = 89;
    Iec104Dialogue before(recording, linkTo(11, 2404, 50111), demoStart + 100ms);
    before.start();
    interrogate(before, station, 0);
    for (int second = 1; second < 214; ++second) {
        reportChanges(before, station, second);
    }
    before.nextNumber[outstation] += 3;
    reportChanges(before, station, 214);
    before.reset(master);
    for (const int second : {229, 244}) {
        TcpDialogue(recording, linkTo(11, 2404, 50000 + second), demoTime(second)).refuse();
    }

    Iec104Dialogue after(recording, linkTo(11, 2404, 50259), demoTime(259));
    after.start();
    after.sendValue(outstation, {iec104::type_id::endOfInitialization, cause::initialized, station}, 0, {1});
    interrogate(after, station, 259);
    for (int second = 260; second < demoSeconds; ++second) {
        reportChanges(after, station, second);
        if (second == 450) {
            after.sendValue(master, {singleCommand, cause::activation, station}, 7, {1});
            after.wait(22ms);
            after.sendValue(outstation,
                            {.type = singleCommand,
                             .cause = cause::unknownObjectAddress,
                             .commonAddress = station,
                             .negative = true},
                            7, {1});
        }
    }
    after.sendS(master);
}

std::vector<std::uint16_t> meterRegisters(int second)
{
    std::vector<std::uint16_t> registers;
    for (int index = 0; index < 8; ++index) {
        const double value = index < 4 ? 5000 + (30 * wave(second + (40 * index), 180))
                                       : 2400 + (600 * wave(second + (5 * index), 140));
        registers.push_back(static_cast<std::uint16_t>(index % 4 == 3 ? value / 200 : value));
    }
    return registers;
}

void recordMeter(Recording& recording)
{
    ModbusDialogue link({recording, linkTo(20, 502, 50120), demoStart + 200ms}, modbus::Framing::Tcp);
    link.open();
    for (int second = 0; second < demoSeconds; ++second) {
        link.waitUntil(demoTime(second) + 500ms);
        const auto ticket = link.request(1, {.function = 4, .read = modbus::Range{0, 8}});
        link.wait(delayAround(9ms, second));
        link.answerRegisters(ticket, meterRegisters(second));
    }
}

/// Two meters on a serial line. One loses power for two minutes; the other is asked for a register it lacks.
void recordSerialGateway(Recording& recording)
{
    ModbusDialogue link({recording, linkTo(21, 4001, 50121), demoStart + 300ms}, modbus::Framing::Rtu);
    link.open();
    for (int second = 0; second < demoSeconds; second += 5) {
        link.waitUntil(demoTime(second) + 700ms);
        for (const std::uint8_t unit : {std::uint8_t{3}, std::uint8_t{2}}) {
            const auto ticket = link.request(unit, {.function = 4, .read = modbus::Range{0, 8}});
            if (unit == 3 && second >= 300 && second < 420) {
                link.acknowledge(Side::B);
                link.wait(1s);
                continue;
            }
            link.wait(delayAround(42ms, second + unit));
            link.answerRegisters(ticket, meterRegisters(second + (60 * unit)));
        }
        if (second % 120 == 60) {
            const auto ticket = link.request(2, {.function = 4, .read = modbus::Range{100, 2}});
            link.wait(20ms);
            link.answerException(ticket, 2);
        }
    }
}

} // namespace

Recording demoRecording()
{
    Recording recording;
    recordPumpingStation(recording);
    recordWaterTower(recording);
    recordMeter(recording);
    recordSerialGateway(recording);
    std::ranges::stable_sort(recording, {}, &RecordedPacket::time);
    return recording;
}

} // namespace busproof
