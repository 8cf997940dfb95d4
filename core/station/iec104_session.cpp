#include "station/iec104_session.h"

#include "iec104/protocol.h"
#include "station/gateway.h"
#include "station/iec104_tables.h"
#include "station/meter_tables.h"
#include "station/replay.h"
#include "station/sqlite_queue.h"
#include "telecontrol/master.h"
#include "telecontrol/plant_orders.h"
#include "telecontrol/request_orders.h"

#include <algorithm>

namespace busproof::station {

using namespace telecontrol;

namespace {

/// The user has typed the address, so it is not judged: the only form holds whichever outstation it names.
std::vector<form::SharedAgreement> applicable(std::vector<form::SharedAgreement> forms)
{
    if (forms.size() == 1) {
        form::AgreementForm anywhere = forms.front()->form;
        std::ignore = anywhere.set("outstation.ip", {}).and_then([&] {
            return anywhere.set("outstation.standby_ip", {});
        });
        anywhere.origins["port"] = form::Origin::Default;
        forms.front() = std::make_shared<form::Agreement>(std::move(anywhere));
    }
    return forms;
}

class Iec104Session : public Session {
public:
    explicit Iec104Session(Mark controls) : Session(iec104Spoken()), m_controls(controls) {}

    std::vector<const Verb*> verbs() const override
    {
        using enum OrderParameter::Need;
        static const Verb replay{
            "replay",
            Tr::phrase("Replay a capture"),
            {{"input", Tr::phrase("Capture"), Required}, {"speed", Tr::phrase("Times as fast")}}};
        static const Verb checkout{"checkout",
                                   Tr::phrase("Save the point-to-point checkout"),
                                   {{"output", Tr::phrase("Save as"), Required}}};
        std::vector<const Verb*> all;
        const auto add = [&](bool isOffered, std::span<const Verb> some) {
            std::ranges::transform(some.first(isOffered ? some.size() : 0), std::back_inserter(all),
                                   [](const Verb& verb) { return &verb; });
        };
        add(controls(), requestVerbs());
        add(m_controls == Mark::Standard, Master::linkVerbs());
        add(controls(), {&checkout, 1});
        add(serves(), plantVerbs());
        add(serves(), {&replay, 1});
        std::ranges::copy(Session::verbs(), std::back_inserter(all));
        return all;
    }

    Result<Question> questionOf(const Order& order) const override
    {
        return roleFor(order).and_then([&](const Role* role) -> Result<Question> {
            if (std::ranges::none_of(requestVerbs(), [&](const Verb& verb) { return &verb == order.verb; })) {
                return Question();
            }
            const Terms& terms = role->context().terms;
            return requestOf(order, terms, m_controls).map([&](const Request& request) {
                const QString text = telecontrol::questionOf(request, terms);
                const std::vector<LinkView> links = role->links();
                const form::Signal* signal =
                    terms.agreement().find(request.at.station, request.at.address, 0, request.type <= 64);
                return Question{text.isEmpty() || links.empty()
                                    ? text
                                    : Tr::tr("%1, at %2").arg(text, links.front().peer),
                                request.at.text(), signal != nullptr ? signal->fullName() : QString()};
            });
        });
    }

protected:
    std::vector<std::unique_ptr<Role>>& roles() { return m_roles; }
    Roles roles() const { return m_roles; }
    Context contextFor(Terms terms) { return {network(), *this, std::move(terms)}; }

    void carryOutOwn(const Order& order, const OrderDone& done) override
    {
        const auto role = roleFor(order);
        if (!role) {
            done(failure(role.error()));
        } else if (order.is("checkout")) {
            done(writeCheckout(m_roles, order["output"]).map([] { return Tr::tr("saved"); }));
        } else if (order.is("replay")) {
            Plant& plant = (*role)->plant();
            done(order.number("speed", 1, 0.001, 1e6)
                     .and_then(
                         [&](double speed) { return valuesToReplay(order["input"], plant.image, speed); })
                     .map([&](std::vector<ReplayedValue> values) {
                         const QString text = Tr::tr("replaying %1 values over %2")
                                                  .arg(values.size())
                                                  .arg(durationText(values.back().after));
                         plant.generators.replay(std::move(values));
                         return text;
                     }));
        } else {
            (*role)->carryOut(order, done);
        }
    }

    std::vector<NamedTable> tables() const
    {
        std::vector<NamedTable> shown;
        if (controls()) {
            shown.push_back({"received", Tr::tr("Values received"), receivedTable(m_roles)});
            shown.push_back({"commands", Tr::tr("Commands"), commandsTable(m_roles, m_controls)});
        }
        if (serves()) {
            shown.insert(m_controls == Mark::Standard ? shown.end() : shown.begin(),
                         {"served", Tr::tr("Values served"), servedTable(m_roles)});
        }
        shown.push_back({"links", Tr::tr("Links"), linksTable(m_roles)});
        return shown;
    }

    std::size_t startedLinks() const
    {
        std::size_t count = 0;
        for (const auto& role : m_roles) {
            count += std::ranges::count(role->links(), LinkState::Running, &LinkView::state);
        }
        return count;
    }

    void windDown() override { std::ranges::for_each(m_roles, &Role::windDown); }
    bool isClosed() const override { return std::ranges::all_of(m_roles, &Role::isClosed); }

private:
    bool isTwoWay() const
    {
        const Terms& terms = m_roles.front()->context().terms;
        return std::ranges::any_of(terms.form().types,
                                   [&](const auto& row) { return terms.marks(row.first, Mark::Reverse); });
    }
    bool controls() const { return m_controls == Mark::Standard || isTwoWay(); }
    bool serves() const { return m_controls == Mark::Reverse || isTwoWay(); }

    Result<Role*> roleFor(const Order& order) const
    {
        return order.link(m_roles.size()).map([this](std::size_t index) { return m_roles[index].get(); });
    }

    Mark m_controls;
    std::vector<std::unique_ptr<Role>> m_roles;
};

class MasterSession final : public Iec104Session {
public:
    MasterSession() : Iec104Session(Mark::Standard) {}

    Result<> begin(const MasterSetup& setup)
    {
        constexpr qsizetype mostOutstations = 500;
        if (setup.outstations.isEmpty() || setup.outstations.size() > mostOutstations) {
            return failure(
                Tr::tr("a master takes the addresses of 1 to %1 outstations").arg(mostOutstations));
        }
        const std::vector<form::SharedAgreement> forms = applicable(setup.forms);
        for (const QString& outstation : setup.outstations) {
            if (const auto added = addMaster(outstation, forms, setup); !added) {
                return failure(added.error());
            }
        }
        return beginRecord(setup.record, {.forms = forms});
    }

    bool isReady() const override
    {
        return std::ranges::any_of(m_masters, &Master::isReady) &&
               std::ranges::all_of(m_masters, [](const Master* master) {
                   return master->isReady() || master->failureOfAll();
               });
    }

    Result<> health() const override { return {}; }

    Result<> achievement(bool isOver) const override
    {
        const bool isUndecided = !isOver && !std::ranges::all_of(m_masters, [](const Master* master) {
            return master->failureOfAll().has_value();
        });
        if (isUndecided || std::ranges::any_of(m_masters, &Master::hasEverStarted)) {
            return {};
        }
        return failure(m_masters.front()->failureOfAll().value_or(
            Tr::tr("%1: no link was started in time").arg(m_masters.front()->links().front().peer)));
    }

private:
    Result<> addMaster(const QString& outstation, std::span<const form::SharedAgreement> forms,
                       const MasterSetup& setup)
    {
        MasterOptions options{.interrogationPeriod = setup.interrogationPeriod};
        const form::Agreement* agreed = nullptr;
        for (const QString& text : outstation.split(u',')) {
            const auto host = NetworkAddress::parse(text, iec104Port);
            if (!host) {
                return failure(host.error());
            }
            agreed =
                options.addresses.empty() ? form::agreementFor(forms, host->text().toStdString()) : agreed;
            options.addresses.push_back(
                NetworkAddress::parse(
                    text, static_cast<std::uint16_t>(
                              agreed != nullptr ? agreed->form.settings.number("port").value_or(iec104Port)
                                                : iec104Port))
                    .value_or(*host));
        }
        if (agreed == nullptr && !forms.empty()) {
            return failure(outstation, Tr::tr("none of the forms is for this outstation"));
        }
        Terms terms = agreed != nullptr
                          ? Terms(*std::ranges::find(forms, agreed, &form::SharedAgreement::get))
                          : Terms::withoutForm(setup.commonAddress);
        terms.link.isTolerant = setup.isTolerant;
        auto master = std::make_unique<Master>(contextFor(std::move(terms)), options);
        m_masters.push_back(master.get());
        roles().push_back(std::move(master));
        return {};
    }

    SessionView ownView() const override
    {
        const std::size_t started = startedLinks();
        std::int64_t values = 0;
        for (const Master* master : m_masters) {
            values += master->values().count();
        }
        const auto [ticked, listed] = checkoutCount(roles());
        Banner status{started == m_masters.size() ? Tone::Good : Tone::Warning,
                      Tr::tr("Outstations started: %1 of %2").arg(started).arg(m_masters.size()),
                      Tr::tr("Values received: %1.").arg(countText(values))};
        if (listed > 0) {
            status.detail += u' ' + Tr::tr("Signals seen to change: %1 of %2").arg(ticked).arg(listed) + u'.';
        }
        if (const auto why = m_masters.front()->failureOfAll(); why && started == 0) {
            status.detail = *why;
        }
        return {status, tables(), m_masters.size()};
    }

    std::vector<Master*> m_masters;
};

Result<QStringList> ipAddressesOf(const QStringList& texts)
{
    QStringList addresses;
    for (const QString& text : texts.join(u',').split(u',', Qt::SkipEmptyParts)) {
        const auto address = canonicalIpAddress(text);
        if (!address) {
            return failure(address.error());
        }
        addresses << *address;
    }
    return addresses;
}

Result<OutstationOptions> optionsOf(const OutstationSetup& setup)
{
    OutstationOptions options{.isInterrogationFirst = setup.isInterrogationFirst};
    for (const QString& group : setup.groups) {
        const auto addresses = ipAddressesOf({group});
        if (!addresses || addresses->isEmpty()) {
            return addresses ? failure(Tr::tr("a group needs an IP address")) : failure(addresses.error());
        }
        options.groups.push_back(*addresses);
    }
    QStringList allowed = setup.allowed;
    if (allowed.removeAll("form") > 0) {
        allowed << setup.form->form.settings.text("master.ip")
                << setup.form->form.settings.text("master.standby_ip");
    }
    return ipAddressesOf(allowed).and_then([&](const QStringList& addresses) -> Result<OutstationOptions> {
        options.allowed = addresses;
        return addresses.isEmpty() && !setup.allowed.isEmpty()
                   ? failure(Tr::tr("the form names no master's IP address to allow"))
                   : Result<OutstationOptions>(options);
    });
}

class OutstationSession final : public Iec104Session {
public:
    OutstationSession() : Iec104Session(Mark::Reverse) {}

    Result<> begin(const OutstationSetup& setup)
    {
        Terms terms(setup.form);
        auto address = NetworkAddress::parseListening(
            setup.listen,
            static_cast<std::uint16_t>(setup.form->form.settings.number("port").value_or(iec104Port)));
        const auto options = optionsOf(setup);
        if (!address || !options) {
            return failure(address ? options.error() : address.error());
        }
        const bool isInMemory = setup.queue == u"memory" || (setup.queue.isEmpty() && address->port == 0);
        const QString path = setup.queue.isEmpty() && !isInMemory
                                 ? usualQueuePath(address->port, terms.stations().front())
                                 : setup.queue;
        auto queue = isInMemory ? std::make_unique<MemoryQueue>() : openEventQueue(path);
        if (!queue) {
            return failure(queue.error());
        }
        auto outstation =
            std::make_unique<Outstation>(contextFor(std::move(terms)), *options, std::move(*queue));
        m_outstation = outstation.get();
        roles().push_back(std::move(outstation));
        m_queueText =
            isInMemory ? Tr::tr("Events wait in memory only.") : Tr::tr("Events wait in %1.").arg(path);
        return network()
            .listen(*m_outstation, *address)
            .and_then([&](std::uint16_t port) {
                m_address = {address->host, port};
                m_outstation->context().note(m_address.text(), Tr::tr("listening"), m_queueText);
                return beginRecord(setup.record, {.forms = applicable({setup.form})});
            })
            .and_then(
                [&] { return setup.meters.devices.isEmpty() ? Result<>() : beginGateway(setup.meters); });
    }

    std::vector<const Verb*> verbs() const override
    {
        std::vector<const Verb*> all = Iec104Session::verbs();
        all.insert(all.begin(), m_gateway ? 1 : 0, &Gateway::bindVerb());
        return all;
    }

    Result<Question> questionOf(const Order& order) const override
    {
        return order.is("bind") ? Question() : Iec104Session::questionOf(order);
    }

    bool isReady() const override { return true; }
    Result<> health() const override { return m_outstation->health(); }
    Result<> achievement(bool /*isOver*/) const override { return {}; }

private:
    Result<> beginGateway(const PollSetup& setup)
    {
        return m_bank.begin(setup, network(), *this, nullptr).and_then([&] {
            return m_gateway.emplace(m_outstation->plant()).begin(m_bank.meters());
        });
    }

    void carryOutOwn(const Order& order, const OrderDone& done) override
    {
        if (!order.is("bind")) {
            return Iec104Session::carryOutOwn(order, done);
        }
        done(m_bank.chosenBy(order).and_then([&](std::size_t index) {
            return m_gateway->bind(*m_bank.meters()[index].meter, order["from"], order["point"]);
        }));
    }

    SessionView ownView() const override
    {
        const std::size_t started = startedLinks();
        std::vector<NamedTable> shown = tables();
        std::vector<const meter::Meter*> meters;
        std::ranges::transform(m_bank.meters(), std::back_inserter(meters), &MeterBank::Polled::meter);
        if (m_gateway) {
            shown.push_back({"meters", Tr::tr("Meters"), devicesTable(meters)});
        }
        return {{started > 0 ? Tone::Good : Tone::Unknown,
                 Tr::tr("Listening on %1. Masters started: %2").arg(m_address.text()).arg(started),
                 m_queueText},
                shown,
                meters.size()};
    }

    MeterBank m_bank;
    std::optional<Gateway> m_gateway;
    Outstation* m_outstation = nullptr;
    NetworkAddress m_address;
    QString m_queueText;
};

} // namespace

StationProtocol iec104Spoken()
{
    return {[](Bytes) -> const Protocol& { return iec104::protocol(); }, iec104FrameSize,
            [](Bytes frame) -> std::optional<std::uint16_t> {
                const bool hasAsdu = frame.size() >= iec104::apciSize + iec104::asduHeaderSize;
                const std::uint16_t station =
                    hasAsdu ? iec104::decodeAsduHeader(frame.subspan(iec104::apciSize)).header.commonAddress
                            : iec104::broadcastAddress;
                return station == iec104::broadcastAddress ? std::nullopt : std::optional(station);
            }};
}

Result<std::unique_ptr<Session>> makeMasterSession(const MasterSetup& setup)
{
    return begun<MasterSession>(setup);
}

Result<std::unique_ptr<Session>> makeOutstationSession(const OutstationSetup& setup)
{
    return begun<OutstationSession>(setup);
}

} // namespace busproof::station
