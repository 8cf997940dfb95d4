#include "demo/demo_plant.h"

#include "capture/packet_encoder.h"
#include "demo/demo_papers.h"
#include "meter/built_in_maps.h"
#include "meter/meter_server.h"
#include "simulation/bus_plant.h"
#include "simulation/fsoe_plant.h"
#include "simulation/profisafe_plant.h"
#include "simulation/simulated_line.h"
#include "simulation/simulated_network.h"
#include "station/gateway.h"
#include "telecontrol/master.h"
#include "telecontrol/outstation.h"
#include "telecontrol/plant_orders.h"
#include "watch/watch.h"

namespace busproof::demo {
namespace {

using namespace std::chrono_literals;

constexpr const char* stationHost = "192.0.2.2";
constexpr const char* meterHost = "192.0.2.7";

/// The stations' own accounts are not wanted: all that is shown comes from the wire.
struct UnreadJournal : Journal {
    void step(Step /*step*/) override {}
    void finding(Observation /*observation*/) override {}
};

/// The outstation, with the poller that feeds it.
struct PumpingStation {
    PumpingStation(SimulatedNetwork& network, Journal& journal, const form::AgreementForm& form,
                   const meter::SharedMap& map)
        : outstation({network, journal, telecontrol::Terms(std::make_shared<form::Agreement>(form))}, {},
                     std::make_unique<telecontrol::MemoryQueue>()),
          poller(network, journal, lineFrom(network), {})
    {
        meter::Meter& polled = poller.addMeter(1, map, 1s);
        std::ignore = network.listen(outstation, {stationHost, 2404}).and_then([&](std::uint16_t) {
            return gateway.begin({{&poller, &polled}});
        });
        std::ignore = gateway.bind(polled, "Ia", "88/2052").and_then([&](const QString&) {
            return gateway.bind(polled, "Ib", "88/2053");
        });
        std::vector<const Verb*> verbs;
        std::ranges::transform(telecontrol::plantVerbs(), std::back_inserter(verbs),
                               [](const Verb& verb) { return &verb; });
        for (const char* text :
             {"set 88/1537 on", "toggle 88/1538 period=40", "set 88/1539 off", "set 88/1540 off",
              "sine 88/2049 low=2.4 high=4 period=120", "sine 88/2050 low=390 high=430 period=25",
              "sine 88/2051 low=105 high=130 period=45"}) {
            outstation.carryOut(Order::parse(text, verbs).value(),
                                [](const Result<QString>& result) { std::ignore = result.value(); });
        }
    }

    static std::unique_ptr<meter::Line> lineFrom(SimulatedNetwork& network)
    {
        auto line = std::make_unique<SimulatedLine>(network, NetworkAddress{meterHost, 502});
        network.place(*line, "192.0.2.3");
        return line;
    }

    telecontrol::Outstation outstation;
    meter::Poller poller;
    station::Gateway gateway{outstation.plant()};
};

class RunningPlant final : public DemoPlant, private profisafe::IParStore {
public:
    RunningPlant(Papers papers, std::unique_ptr<Watch> watch, Timestamp start, const meter::SharedMap& map)
        : m_papers(std::move(papers)),
          m_watch(std::move(watch)),
          m_now(start),
          m_map(map),
          m_recorder([](Bytes octets) { return octets.size(); },
                     [sink = sinkOf(0)](Timestamp time, Side, const TcpSegment& segment) {
                         sink(time, encodeEthernetPacket(segment));
                     }),
          m_network(start),
          m_meter(m_network, m_journal, map, {1}),
          m_curtain(sinkOf(0), start, m_papers.lightCurtain),
          m_drive(sinkOf(0), start, FsoePlant::usualSetups(1), {}, 4ms),
          m_bus({sinkOf(1), sinkOf(2)}, start, {})
    {
        m_network.recorder = &m_recorder;
        std::ignore = m_network.listen(m_meter, {meterHost, 502});
        m_station.emplace(m_network, m_journal, m_papers.form, m_map);
        later(1s, [this] {
            m_master.emplace(
                telecontrol::Context{m_network, m_journal,
                                     telecontrol::Terms(std::make_shared<form::Agreement>(m_papers.form))},
                telecontrol::MasterOptions{{{stationHost, 2404}}});
            profisafe::IParDevice device(ProfisafePlant::iParIndex, 0);
            std::ignore = m_curtain.transferIParameters(
                device.commission(m_papers.iParameters, m_curtain.now()), device, m_server);
        });
        m_curtain.startUp();
    }

    void plant(Fault fault) override
    {
        if (fault == Fault::CutLink) {
            m_network.setCut(stationHost, true);
            later(30s, [this] { m_network.setCut(stationHost, false); });
        } else if (fault == Fault::LoopBus) {
            m_bus.setFault(dualbus::Bus::A, BusPlant::Fault::Loop);
            later(5s, [this] { m_bus.setFault(dualbus::Bus::A, BusPlant::Fault::None); });
        } else if (fault == Fault::CorruptPdu) {
            m_curtain.plant(ChannelFault::Corrupt, profisafe::fDevice);
            m_drive.plant(ChannelFault::Corrupt, fsoe::master);
            later(8s, [this] { m_curtain.acknowledge(); });
        } else if (fault == Fault::UnagreedSignal) {
            form::AgreementForm extended = m_papers.form;
            extended.signalList.append({88, "Building", "Door", {1541, {1, 30}}});
            m_station.emplace(m_network, m_journal, extended, m_map);
            later(10s, [this] { m_station.emplace(m_network, m_journal, m_papers.form, m_map); });
        } else {
            m_curtain.unplug();
            later(6s, [this] { startNewCurtain(); });
        }
    }

    void run(Duration duration) override
    {
        constexpr Duration slice = 100ms;
        for (const Timestamp end = m_now + duration; m_now < end;) {
            while (!m_due.empty() && m_due.begin()->first <= m_now) {
                m_due.extract(m_due.begin()).mapped()();
            }
            m_network.runFor(slice);
            m_curtain.run(slice);
            m_drive.run(slice);
            m_bus.run(slice);
            m_now += slice;
            std::ranges::stable_sort(m_packets, {}, [](const auto& one) { return one.first.at.time; });
            for (auto& [packet, bytes] : std::exchange(m_packets, {})) {
                packet.bytes = bytes;
                m_watch->add(packet);
            }
        }
        m_watch->commit(m_now);
        m_watch->awaitStored();
    }

    Timestamp now() const override { return m_now; }
    Result<StoredAnalysis> finish() override { return m_watch->finish(m_now); }

private:
    // The plant's controller keeps the block. The project learns of it from the wire alone.
    Result<ByteBuffer> latest(std::uint16_t /*address*/) override { return m_savedBlock; }
    Result<> keep(std::uint16_t /*address*/, Bytes block) override
    {
        m_savedBlock = copyOf(block);
        return {};
    }

    PacketSink sinkOf(int source)
    {
        return [this, source](Timestamp time, const ByteBuffer& bytes) {
            m_packets.emplace_back(Packet{.at = {time}, .file = source}, bytes);
        };
    }

    void later(Duration delay, std::function<void()> action)
    {
        m_due.emplace(m_now + delay, std::move(action));
    }

    void startNewCurtain()
    {
        m_curtain.startUp();
        profisafe::IParDevice blank(ProfisafePlant::iParIndex, 0);
        const auto request =
            blank.start(m_papers.lightCurtain.value(profisafe::FParameter::IParCrc),
                        static_cast<std::uint32_t>(m_papers.iParameters.size()), m_curtain.now());
        std::ignore = m_curtain.transferIParameters(request.value(), blank, m_server);
    }

    Papers m_papers;
    std::unique_ptr<Watch> m_watch;
    Timestamp m_now;
    meter::SharedMap m_map;
    std::vector<std::pair<Packet, ByteBuffer>> m_packets;
    std::multimap<Timestamp, std::function<void()>> m_due;
    UnreadJournal m_journal;
    ConnectionRecorder m_recorder;
    SimulatedNetwork m_network;
    meter::MeterServer m_meter;
    std::optional<PumpingStation> m_station;
    std::optional<telecontrol::Master> m_master;
    ByteBuffer m_savedBlock;
    profisafe::IParServer m_server{*this};
    ProfisafePlant m_curtain;
    FsoePlant m_drive;
    BusPlant m_bus;
};

} // namespace

Result<std::unique_ptr<DemoPlant>> DemoPlant::start(const QString& project, Timestamp now,
                                                    AlarmListener onAlarm)
{
    const auto map = std::make_shared<meter::DeviceMap>(meter::simulatorMap());
    return writePapers(project).and_then([&](const Papers& papers) {
        const AnalysisOptions options{.forms = {std::make_shared<form::Agreement>(papers.form)},
                                      .maps = {{map}}};
        return Watch::start({.project = project,
                             .sources = {{Tr::tr("Demo plant")}, {"bus A"}, {"bus B"}},
                             .options = options,
                             .ringOctets = 16 << 20,
                             .settle = 10s,
                             .onAlarm = std::move(onAlarm)},
                            now)
            .map([&](std::unique_ptr<Watch> watch) -> std::unique_ptr<DemoPlant> {
                return std::make_unique<RunningPlant>(papers, std::move(watch), now, map);
            });
    });
}

} // namespace busproof::demo
