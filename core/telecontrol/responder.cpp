#include "telecontrol/responder.h"

#include "iec104/causes.h"
#include "telecontrol/request_text.h"

#include <algorithm>

namespace busproof::telecontrol {

using namespace iec104;

namespace {

bool isForWholeStation(int type)
{
    return type >= type_id::interrogation && type <= type_id::test && type != type_id::read;
}

} // namespace

void Responder::log(const AsduView& asdu, const QString& result, bool succeeded)
{
    m_plant.context.note(m_peer, requestText(m_terms, asdu), result, succeeded);
}

void Responder::answer(const AsduView& asdu, int why, bool isNegative)
{
    const bool isCommand = asdu.type != nullptr && asdu.type->isProcessCommand();
    m_outbox.reply(mirrored(asdu, why, isNegative),
                   isCommand ? Outbox::Urgency::Command : Outbox::Urgency::Service);
}

void Responder::confirm(const AsduView& asdu)
{
    answer(asdu, asdu.header.cause + 1, false);
    log(asdu, Tr::tr("confirmed"), true);
}

void Responder::refuse(const AsduView& asdu, Phrase why, int withCause)
{
    answer(asdu, withCause != 0 ? withCause : asdu.header.cause + 1, true);
    log(asdu, Tr::tr("refused: %1").arg(why.text()), false);
}

std::optional<int> Responder::causeOfRefusal(const AsduView& asdu) const
{
    const AsduHeader& header = asdu.header;
    if (asdu.type == nullptr || !m_terms.marks(header.type, m_plant.way) ||
        header.type > type_id::parameterActivation || asdu.type->isSerialOnly() ||
        header.type == type_id::endOfInitialization) {
        return cause::unknownType;
    }
    const bool asks = header.type == type_id::read
                          ? header.cause == cause::request
                          : header.cause == cause::activation || header.cause == cause::deactivation;
    if (!asks || header.negative || !asdu.type->allows(header.cause) ||
        !m_terms.marks(header.type, header.cause, m_plant.way)) {
        return cause::unknownCause;
    }
    const bool mayBroadcast = isForWholeStation(header.type) && header.type != type_id::test &&
                              m_terms.form().settings.isOn("broadcast");
    if (header.commonAddress == broadcastAddress
            ? !mayBroadcast
            : !std::ranges::binary_search(m_terms.stations(), header.commonAddress)) {
        return cause::unknownCommonAddress;
    }
    if (asdu.count != 1 || (isForWholeStation(header.type) && asdu.object(0).address != 0)) {
        return cause::unknownObjectAddress;
    }
    return std::nullopt;
}

void Responder::receive(const AsduView& asdu, const NetworkAddress& peer)
{
    m_peer = peer.text();
    if (const auto refusal = causeOfRefusal(asdu)) {
        refuse(asdu, causeName(static_cast<std::uint8_t>(*refusal)), *refusal);
    } else if (asdu.header.commonAddress != broadcastAddress) {
        serve(asdu);
    } else {
        for (const std::uint16_t station : m_terms.stations()) {
            AsduView addressed = asdu;
            addressed.header.commonAddress = station;
            serve(addressed);
        }
    }
}

void Responder::serve(const AsduView& asdu)
{
    switch (asdu.header.type) {
    case type_id::interrogation:
        return interrogate(asdu);
    case type_id::counterInterrogation:
        return interrogateCounters(asdu);
    case type_id::read:
        return read(asdu);
    case type_id::clock:
        return setClock(asdu);
    case type_id::reset:
        return reset(asdu);
    case type_id::test:
        return confirm(asdu);
    default:
        return asdu.type->isProcessCommand() ? command(asdu) : loadParameter(asdu);
    }
}

std::optional<form::AddressRange> Responder::rangeOfGroup(std::uint16_t station, int group) const
{
    if (group == 0) {
        return form::AddressRange{0, form::highestAddress};
    }
    const auto listed = m_terms.agreement().stations.find(station);
    return listed != m_terms.agreement().stations.end() && listed->second.groups.contains(group)
               ? std::optional(listed->second.groups.at(group))
               : std::nullopt;
}

void Responder::interrogate(const AsduView& asdu)
{
    const AsduHeader& header = asdu.header;
    const auto scope = static_cast<std::uint8_t>(asdu.object(0).elements[0]);
    const auto range = rangeOfGroup(header.commonAddress, scope - cause::stationInterrogation);
    const bool isRunning = m_outbox.isInterrogating(header.commonAddress, PointKind::Signal);
    if (header.cause == cause::deactivation) {
        m_outbox.cancelInterrogation(header.commonAddress);
        return isRunning ? confirm(asdu) : refuse(asdu, Tr::phrase("none is running"));
    }
    if (isRunning || !range) {
        return refuse(asdu,
                      isRunning ? Tr::phrase("one is running") : Tr::phrase("the form has no such group"));
    }
    confirm(asdu);
    m_outbox.interrogate({.header = {0, scope, header.commonAddress, header.originator},
                          .range = *range,
                          .termination = mirrored(asdu, cause::termination)});
}

void Responder::interrogateCounters(const AsduView& asdu)
{
    constexpr int allCounters = 5;
    const AsduHeader& header = asdu.header;
    const auto request = static_cast<int>(asdu.object(0).elements[0] & 0x3F);
    const auto action = static_cast<int>(asdu.object(0).elements[0] >> 6);
    const auto range = request >= 1 && request <= allCounters
                           ? rangeOfGroup(header.commonAddress, request % allCounters)
                           : std::nullopt;
    if (!range || m_outbox.isInterrogating(header.commonAddress, PointKind::Counter)) {
        return refuse(asdu, range ? Tr::phrase("one is running") : Tr::phrase("the form has no such group"));
    }
    confirm(asdu);
    if (action == 0) {
        const auto why = static_cast<std::uint8_t>(cause::counterInterrogation + (request % allCounters));
        return m_outbox.interrogate({{0, why, header.commonAddress, header.originator},
                                     PointKind::Counter,
                                     PointKind::Counter,
                                     *range,
                                     mirrored(asdu, cause::termination)});
    }
    const auto points = m_plant.image.points();
    for (PointIndex index = 0; index < points.size() && !header.test; ++index) {
        const ServedPoint& point = points[index];
        if (point.kind != PointKind::Counter || point.at.station != header.commonAddress ||
            !range->contains(point.at.address)) {
            continue;
        }
        if (action <= 2) {
            m_plant.frozenCounters[index] = point.now;
        }
        if (action >= 2) {
            m_plant.image.set(index, 0);
        }
    }
    answer(asdu, cause::termination, false);
}

void Responder::read(const AsduView& asdu)
{
    const auto index = m_plant.image.find({asdu.header.commonAddress, asdu.object(0).address});
    const ServedPoint* point = index ? &m_plant.image.points()[*index] : nullptr;
    const AsduType* type = point != nullptr ? m_terms.typeFor(point->family, point->signal->value.types,
                                                              cause::request, m_plant.way)
                                            : nullptr;
    if (type == nullptr) {
        return refuse(asdu, causeName(cause::unknownObjectAddress), cause::unknownObjectAddress);
    }
    m_outbox.read(*index, {type->id, cause::request, asdu.header.commonAddress, asdu.header.originator});
    log(asdu, Tr::tr("answered"), true);
}

void Responder::setClock(const AsduView& asdu)
{
    const Reading time = readingOf(*asdu.type, asdu.object(0));
    if (!time.deviceTime || (time.quality & quality::timeInvalid) != 0) {
        return refuse(asdu, Tr::phrase("the time is invalid"));
    }
    m_outbox.replyInOrder(mirrored(asdu, cause::confirmation));
    if (!asdu.header.test) {
        m_plant.setClock(time);
    }
    log(asdu, Tr::tr("confirmed"), true);
}

void Responder::reset(const AsduView& asdu)
{
    constexpr std::uint8_t remoteReset = 2;
    const std::uint64_t what = asdu.object(0).elements[0];
    // The queue is shared, so it cannot be emptied for one common address among several.
    if (what != 1 && (what != 2 || m_terms.stations().size() > 1)) {
        return refuse(asdu, Tr::phrase("this kind of reset is not offered"));
    }
    confirm(asdu);
    if (asdu.header.test) {
        return;
    }
    if (what == 2) {
        return m_outbox.skipEvents();
    }
    m_selection.reset();
    m_outbox.cancelInterrogation(asdu.header.commonAddress);
    m_outbox.announce(asdu.header.commonAddress, remoteReset);
}

void Responder::loadParameter(const AsduView& asdu)
{
    constexpr std::uint64_t threshold = 1;
    const InformationObject object = asdu.object(0);
    const auto index = m_plant.image.find({asdu.header.commonAddress, object.address});
    if (!index || m_plant.image.points()[*index].kind != PointKind::Measurement) {
        return refuse(asdu, causeName(cause::unknownObjectAddress), cause::unknownObjectAddress);
    }
    // A threshold acts as soon as it is loaded, so activating it has nothing left to do.
    if (asdu.header.type == type_id::parameterActivation) {
        const bool isInForce = asdu.header.cause == cause::activation && object.elements[0] <= 2;
        return isInForce ? confirm(asdu) : refuse(asdu, Tr::phrase("only a threshold can be loaded"));
    }
    const double value = readingOf(*asdu.type, object).value;
    if ((object.elements[1] & 0x3F) != threshold || !(value >= 0)) {
        return refuse(asdu, Tr::phrase("only a threshold can be loaded"));
    }
    if (!asdu.header.test) {
        m_plant.image.points()[*index].deadband = value;
    }
    confirm(asdu);
}

bool Responder::isTooOld(const Reading& command) const
{
    const auto delay = m_terms.seconds("command.greatest_delay");
    return delay && command.deviceTime && m_plant.timeTag().deviceTime > *command.deviceTime + *delay;
}

void Responder::cancel(const AsduView& asdu, PointAddress at)
{
    if (!m_selection || m_selection->at != at) {
        return refuse(asdu, Tr::phrase("it was not selected"));
    }
    m_selection.reset();
    confirm(asdu);
}

bool Responder::refusesAsLocked(const AsduView& asdu, PointAddress at, bool selects)
{
    using enum Plant::Lock;
    const Plant::Lock lock = m_plant.locks.contains(at.key()) ? m_plant.locks.at(at.key()) : None;
    if (lock == None || (lock == Interlocked && selects)) {
        return false;
    }
    const auto why = static_cast<int>(lock);
    refuse(asdu,
           lock == Unreachable ? Tr::phrase("the lower level is unreachable")
                               : Tr::phrase("it is interlocked"),
           m_terms.marks(asdu.header.type, why, m_plant.way) ? why : 0);
    return true;
}

void Responder::command(const AsduView& asdu)
{
    const InformationObject object = asdu.object(0);
    const PointAddress at{asdu.header.commonAddress, object.address};
    const form::Signal* signal = m_terms.agreement().find(at.station, at.address, asdu.header.type, true);
    if (signal == nullptr) {
        return refuse(asdu, causeName(cause::unknownObjectAddress), cause::unknownObjectAddress);
    }
    if (asdu.header.cause == cause::deactivation) {
        return cancel(asdu, at);
    }
    const Reading reading = readingOf(*asdu.type, object);
    const bool selects = isSelect(*asdu.type, object);
    const bool isIllegal =
        (asdu.type->family == 46 || asdu.type->family == 47) && (reading.value == 0 || reading.value == 3);
    if (isIllegal || (selects && !m_terms.uses(form::commandWayOf(*asdu.type, true)))) {
        return refuse(asdu,
                      isIllegal ? Tr::phrase("the state is illegal") : Tr::phrase("selecting is not agreed"));
    }
    if ((selects || !m_selection || m_selection->at != at) && isTooOld(reading)) {
        return log(asdu, Tr::tr("ignored: older than the greatest delay"), false);
    }
    if (const auto objection = selects ? std::nullopt : objectionToExecute(asdu, reading)) {
        return m_terms.uses("rule.execute_repeats_select")
                   ? log(asdu, Tr::tr("ignored: %1").arg(objection->text()), false)
                   : refuse(asdu, *objection);
    }
    if (refusesAsLocked(asdu, at, selects)) {
        return;
    }
    if (selects) {
        m_selection = {at, asdu.header.type, reading, m_plant.context.network.steady()};
        return confirm(asdu);
    }
    execute(asdu, *signal, reading);
}

std::optional<Phrase> Responder::objectionToExecute(const AsduView& asdu, const Reading& reading)
{
    const PointAddress at{asdu.header.commonAddress, asdu.object(0).address};
    if (!m_selection || m_selection->at != at) {
        const char* direct = form::commandWayOf(*asdu.type, false);
        return direct == nullptr || m_terms.uses(direct) ? std::nullopt
                                                         : std::optional(Tr::phrase("it was not selected"));
    }
    const Selection selection = *m_selection;
    m_selection.reset();
    const Duration timeout =
        m_terms.stationSeconds(at.station, "select_timeout").value_or(std::chrono::seconds(60));
    if (m_plant.context.network.steady() - selection.since > timeout) {
        return Tr::phrase("the selection has lapsed");
    }
    if (selection.type != asdu.header.type || selection.reading.value != reading.value ||
        (m_terms.uses("rule.execute_repeats_select") && selection.reading.deviceTime != reading.deviceTime)) {
        return Tr::phrase("its value or time tag is not that of the select");
    }
    return std::nullopt;
}

void Responder::execute(const AsduView& asdu, const form::Signal& signal, const Reading& reading)
{
    answer(asdu, cause::confirmation, false);
    const bool hasBacklog = m_outbox.hasUnsentEvents();
    if (!asdu.header.test) {
        m_plant.operate(signal, *asdu.type, reading.value);
    }
    log(asdu, asdu.header.test ? Tr::tr("confirmed as a test") : Tr::tr("executed"), true);
    if (!m_terms.isTerminated(*asdu.type, m_plant.way)) {
        return;
    }
    // The termination follows the feedback, unless that would put a command behind a backlog.
    if (hasBacklog) {
        answer(asdu, cause::termination, false);
    } else {
        m_outbox.replyInOrder(mirrored(asdu, cause::termination));
    }
}

} // namespace busproof::telecontrol
