// The acceptance test's cases for interrogation, clock, read, refusals and commands.
#include "iec104/causes.h"
#include "telecontrol/acceptance.h"
#include "telecontrol/request_orders.h"

#include <algorithm>

namespace busproof::telecontrol {

using namespace iec104;
using namespace std::chrono_literals;

namespace {

/// The next ASDU of this type from this station, which must have the cause `wanted`.
Result<AsduView> expectAnswer(Probe& probe, std::size_t& place, int type, std::uint16_t station, int wanted)
{
    const auto answer = probe.await(
        place,
        [&](const AsduView& asdu) {
            return asdu.header.type == type &&
                   (asdu.header.commonAddress == station || asdu.header.commonAddress == broadcastAddress);
        },
        Tr::tr("answer of type %1 with cause %2 from %3").arg(type).arg(wanted).arg(station));
    if (answer &&
        (answer->header.cause != wanted || answer->header.negative != (wanted >= cause::unknownType))) {
        return failure(
            (answer->header.negative
                 ? Tr::tr("Type %1 was refused with cause %2, where cause %3 was due")
                 : Tr::tr("Type %1 was answered with cause %2 and no negative bit, where cause %3 was due"))
                .arg(type)
                .arg(answer->header.cause)
                .arg(wanted));
    }
    return answer && answer->header.commonAddress != station ? failure(Tr::tr("The answer came under FFFF"))
                                                             : answer;
}

Result<AsduView> exchange(Probe& probe, const ByteBuffer& request, int wanted)
{
    std::size_t place = probe.asdus().size();
    const AsduHeader header = decodeAsduHeader(request).header;
    return probe.send(request).and_then(
        [&] { return expectAnswer(probe, place, header.type, header.commonAddress, wanted); });
}

ByteBuffer encodedNow(const Probe& probe, const Request& request)
{
    return encodeRequest(request, probe.terms, probe.terms.timeTag(probe.network));
}

Request interrogationOf(std::uint16_t station, int group = 0)
{
    return {type_id::interrogation, {station}, static_cast<double>(cause::stationInterrogation + group)};
}

/// By address: the type in which it came.
using Brought = std::map<std::uint32_t, int>;

struct Interrogated {
    Brought answers;
    std::set<std::uint32_t> changes; ///< One on the way may replace the interrogated value.
};

Result<Interrogated> interrogated(Probe& probe, const Request& request, int answeringCause)
{
    const std::size_t first = probe.asdus().size();
    std::size_t place = first;
    const auto expect = [&](int wanted) {
        return expectAnswer(probe, place, request.type, request.at.station, wanted);
    };
    return probe.send(request)
        .and_then([&] { return expect(cause::confirmation); })
        .and_then([&](const AsduView&) { return expect(cause::termination); })
        .map([&](const AsduView&) {
            Interrogated found;
            for (std::size_t index = first; index < place; ++index) {
                const AsduView asdu = probe.asdus()[index].view();
                for (std::size_t object = 0; asdu.header.commonAddress == request.at.station &&
                                             object < asdu.objectCount() && asdu.type->isProcessValue();
                     ++object) {
                    if (asdu.header.cause == answeringCause) {
                        found.answers[asdu.object(object).address] = asdu.header.type;
                    } else if (asdu.header.cause == cause::spontaneous) {
                        found.changes.insert(asdu.object(object).address);
                    }
                }
            }
            return found;
        });
}

/// The signals that the form lets answer with this cause.
std::vector<const form::Signal*> signalsAnswering(const Terms& terms, std::uint16_t station, int why)
{
    std::vector<const form::Signal*> found;
    for (const form::Signal& signal : terms.form().signalList) {
        if (signal.commonAddress == station && signal.value.address &&
            terms.typeFor(Terms::familyOfValue(signal), signal.value.types, why, Mark::Standard) != nullptr) {
            found.push_back(&signal);
        }
    }
    return found;
}

QString someOf(const QStringList& points)
{
    return points.mid(0, 10).join(", ") +
           (points.size() > 10 ? Tr::tr(" and %1 more").arg(points.size() - 10) : QString());
}

/// Gives how many signals came as listed.
Result<std::size_t> compareWithList(Probe& probe, const Request& request, int why)
{
    const Terms& terms = probe.terms;
    const std::uint16_t station = request.at.station;
    return interrogated(probe, request, why).and_then([&](const Interrogated& found) -> Result<std::size_t> {
        QStringList missing;
        QStringList unlisted;
        const auto listed = signalsAnswering(terms, station, why);
        for (const form::Signal* signal : listed) {
            if (const std::uint32_t address = signal->value.address.value_or(0);
                !found.answers.contains(address) && !found.changes.contains(address)) {
                missing << pointText(signal, {station, address});
            }
        }
        for (const auto& [address, type] : listed.empty() ? Brought() : found.answers) {
            if (terms.agreement().find(station, address, type, false) == nullptr ||
                !terms.marks(type, why, Mark::Standard)) {
                unlisted << Tr::tr("%1 as type %2").arg(PointAddress{station, address}.text()).arg(type);
            }
        }
        if (missing.isEmpty() && unlisted.isEmpty()) {
            return listed.size();
        }
        return failure(((missing.isEmpty() ? QString() : Tr::tr("Missing: %1. ").arg(someOf(missing))) +
                        (unlisted.isEmpty() ? QString() : Tr::tr("Not agreed: %1.").arg(someOf(unlisted))))
                           .trimmed());
    });
}

/// Starts, and runs `check` for each station, adding up what it gives.
Result<std::size_t> forEachStation(Probe& probe,
                                   const std::function<Result<std::size_t>(std::uint16_t)>& check)
{
    Result<std::size_t> total = probe.begin().map([] { return std::size_t{0}; });
    for (const std::uint16_t station : probe.terms.stations()) {
        total = total.and_then([&](std::size_t before) {
            return check(station).map([&](std::size_t more) { return before + more; });
        });
    }
    return total;
}

Judgement signalsJudged(std::size_t count)
{
    return count > 0 ? passed(Tr::tr("Signals as listed: %1").arg(count))
                     : notChecked(Tr::tr("The form lists no signal for this"));
}

CaseOutcome initialisation(Probe& probe)
{
    return forEachStation(
               probe,
               [&](std::uint16_t station) {
                   std::size_t place = 0;
                   return probe
                       .await(
                           place, [&](const AsduView& asdu) { return asdu.header.commonAddress == station; },
                           Tr::tr("type 70 from %1").arg(station))
                       .and_then([&](const AsduView& first) {
                           return first.header.type == type_id::endOfInitialization
                                      ? Result<std::size_t>(1)
                                      : failure(Tr::tr("%1 began with type %2")
                                                    .arg(station)
                                                    .arg(first.header.type));
                       });
               })
        .map([](std::size_t) { return passed(); });
}

CaseOutcome stationInterrogation(Probe& probe)
{
    return forEachStation(probe,
                          [&](std::uint16_t station) {
                              return compareWithList(probe, interrogationOf(station),
                                                     cause::stationInterrogation);
                          })
        .map(signalsJudged);
}

CaseOutcome counterInterrogation(Probe& probe)
{
    return forEachStation(probe,
                          [&](std::uint16_t station) {
                              return compareWithList(probe, {type_id::counterInterrogation, {station}, 5},
                                                     cause::counterInterrogation);
                          })
        .map(signalsJudged);
}

// Held against what the whole station brings, so that a missing signal fails one case and not two.
Result<std::size_t> compareGroup(Probe& probe, std::uint16_t station, int group, form::AddressRange range,
                                 const Brought& whole)
{
    return interrogated(probe, interrogationOf(station, group), cause::stationInterrogation + group)
        .and_then([&](const Interrogated& found) -> Result<std::size_t> {
            QStringList wrong;
            for (const auto& [address, type] : whole) {
                if (range.contains(address)
                        ? !found.answers.contains(address) && !found.changes.contains(address)
                        : found.answers.contains(address)) {
                    wrong << QString::number(address);
                }
            }
            return wrong.isEmpty() ? Result<std::size_t>(found.answers.size())
                                   : failure(Tr::tr("Group %1 of %2 lacks, or should not have: %3")
                                                 .arg(group)
                                                 .arg(station)
                                                 .arg(someOf(wrong)));
        });
}

CaseOutcome groupInterrogation(Probe& probe)
{
    const auto groupsOf = [&](std::uint16_t station) {
        const auto& stations = probe.terms.agreement().stations;
        auto groups =
            stations.contains(station) ? stations.at(station).groups : std::map<int, form::AddressRange>();
        std::erase_if(groups, [&](const auto& one) {
            return !probe.terms.uses("interrogation.group_" + std::to_string(one.first));
        });
        return groups;
    };
    if (std::ranges::all_of(probe.terms.stations(),
                            [&](std::uint16_t station) { return groupsOf(station).empty(); })) {
        return notChecked(Tr::tr("The form has no groups"));
    }
    return forEachStation(probe,
                          [&](std::uint16_t station) {
                              return interrogated(probe, interrogationOf(station),
                                                  cause::stationInterrogation)
                                  .and_then([&](const Interrogated& whole) {
                                      Result<std::size_t> total = 0;
                                      for (const auto& group : groupsOf(station)) {
                                          total = total.and_then([&](std::size_t before) {
                                              return compareGroup(probe, station, group.first, group.second,
                                                                  whole.answers)
                                                  .map([&](std::size_t more) { return before + more; });
                                          });
                                      }
                                      return total;
                                  });
                          })
        .map(signalsJudged);
}

CaseOutcome broadcastInterrogation(Probe& probe)
{
    return forEachStation(probe,
                          [&](std::uint16_t station) {
                              std::size_t place = 0;
                              const auto expect = [&](int wanted) {
                                  return expectAnswer(probe, place, type_id::interrogation, station, wanted);
                              };
                              return (station == probe.terms.stations().front()
                                          ? probe.send(interrogationOf(broadcastAddress))
                                          : Result<>())
                                  .and_then([&] { return expect(cause::confirmation); })
                                  .and_then([&](const AsduView&) { return expect(cause::termination); })
                                  .map([](const AsduView&) { return std::size_t{1}; });
                          })
        .map([](std::size_t) { return passed(); });
}

CaseOutcome exclusiveInterrogation(Probe& probe)
{
    const Request request = interrogationOf(probe.terms.stations().front());
    std::size_t place = 0;
    return probe.begin()
        .map([&] { probe.sendTwice(encodedNow(probe, request)); })
        .and_then(
            [&] { return expectAnswer(probe, place, request.type, request.at.station, cause::confirmation); })
        .and_then([&](const AsduView&) {
            return probe.await(
                place, [&](const AsduView& asdu) { return asdu.header.type == request.type; },
                Tr::tr("answer to the second interrogation"));
        })
        .and_then([](const AsduView& second) -> CaseOutcome {
            if (second.header.cause == cause::termination) {
                return notChecked(Tr::tr("The first had ended before the second was answered"));
            }
            return second.header.negative ? CaseOutcome(passed())
                                          : failure(Tr::tr("The second was confirmed too"));
        });
}

CaseOutcome clockSetting(Probe& probe)
{
    return forEachStation(probe,
                          [&](std::uint16_t station) {
                              return exchange(probe, encodedNow(probe, {type_id::clock, {station}}),
                                              cause::confirmation)
                                  .map([](const AsduView&) { return std::size_t{1}; });
                          })
        .map([](std::size_t) { return passed(); });
}

CaseOutcome testCommand(Probe& probe)
{
    const ByteBuffer request = encodedNow(probe, {type_id::test, {probe.terms.stations().front()}, 0x4938});
    return probe.begin()
        .and_then([&] { return exchange(probe, request, cause::confirmation); })
        .and_then([&](const AsduView& answer) {
            return std::ranges::equal(answer.body, decodeAsduHeader(request).body)
                       ? CaseOutcome(passed())
                       : failure(Tr::tr("The counter and time were not echoed"));
        });
}

Result<std::size_t> readSome(Probe& probe, std::uint16_t station)
{
    constexpr std::size_t mostRead = 20;
    std::vector<const form::Signal*> listed = signalsAnswering(probe.terms, station, cause::request);
    std::size_t count = 0;
    for (std::size_t index = 0; index < listed.size(); index += 1 + (listed.size() / mostRead), ++count) {
        const form::Signal& signal = *listed[index];
        const PointAddress at{station, signal.value.address.value_or(0)};
        std::size_t place = probe.asdus().size();
        const auto isAnswer = [&](const AsduView& asdu) {
            return asdu.objectCount() > 0 &&
                   (asdu.header.cause == cause::request || asdu.header.type == type_id::read) &&
                   asdu.object(0).address == at.address;
        };
        const auto answer = probe.send(Request{type_id::read, at}).and_then([&] {
            return probe.await(place, isAnswer, Tr::tr("answer to a read of %1").arg(pointText(&signal, at)));
        });
        if (!answer || !answer->type->isProcessValue() || !signal.value.allows(answer->header.type)) {
            return answer ? failure(Tr::tr("%1 was answered with type %2, cause %3")
                                        .arg(pointText(&signal, at), QString::number(answer->header.type),
                                             QString::number(answer->header.cause)))
                          : failure(answer.error());
        }
    }
    return count;
}

CaseOutcome refusal(Probe& probe, const ByteBuffer& request, int wanted)
{
    return probe.begin().and_then([&] { return exchange(probe, request, wanted); }).map([](const AsduView&) {
        return passed();
    });
}

// Each refusal is provoked with a request that does no harm if the outstation takes it after all.
std::vector<TestCase> refusalCases(const Terms& terms)
{
    const std::uint16_t station = terms.stations().front();
    std::uint16_t stranger = 65'000;
    while (terms.agreement().stations.contains(stranger)) {
        --stranger;
    }
    std::uint32_t unlisted = form::highestAddress - 1;
    while (terms.agreement().find(station, unlisted, 0, false) != nullptr) {
        --unlisted;
    }
    constexpr std::uint8_t serialTestCommand = 104;
    const auto refuses = [](const ByteBuffer& request, int wanted) {
        return [=](Probe& probe) { return refusal(probe, request, wanted); };
    };
    return {
        {"unknown_type", Tr::tr("An unknown type is refused with cause 44"),
         refuses(asduOf({serialTestCommand, cause::activation, station}, {0, {0x55AA}}), cause::unknownType)},
        {"unknown_cause", Tr::tr("An unknown cause is refused with cause 45"),
         refuses(asduOf({type_id::interrogation, cause::spontaneous, station},
                        {0, {cause::stationInterrogation}}),
                 cause::unknownCause)},
        {"unknown_common_address", Tr::tr("An unknown common address is refused with cause 46"),
         refuses(encodeRequest(interrogationOf(stranger), terms, {}), cause::unknownCommonAddress)},
        {"unknown_object", Tr::tr("A read of an unknown object is refused with cause 47"),
         refuses(encodeRequest({type_id::read, {station, unlisted}}, terms, {}),
                 cause::unknownObjectAddress)}};
}

CaseOutcome operate(Probe& probe, Request request)
{
    const bool bySelect = request.way == Request::Way::SelectAndExecute;
    Result<> done = probe.begin();
    Reading tag = probe.terms.timeTag(probe.network);
    std::size_t place = 0;
    const auto step = [&](Request::Way way, int wanted) {
        request.way = way;
        const ByteBuffer asdu = encodeRequest(request, probe.terms, tag);
        place = probe.asdus().size();
        done = done.and_then([&] { return probe.send(asdu); })
                   .and_then(
                       [&] { return expectAnswer(probe, place, request.type, request.at.station, wanted); })
                   .and_then([&](const AsduView& answer) {
                       const AsduView sent = decodeAsduHeader(asdu);
                       return answer.count == 1 && answer.object(0).address == request.at.address &&
                                      answer.object(0).elements[0] == sent.object(0).elements[0]
                                  ? Result<>()
                                  : failure(Tr::tr("The answer names another address or value"));
                   });
    };
    if (bySelect && probe.terms.marks(request.type, cause::deactivation, Mark::Standard)) {
        step(Request::Way::SelectOnly, cause::confirmation);
        step(Request::Way::Cancel, cause::deactivationConfirmed);
        tag = probe.terms.timeTag(probe.network);
    }
    if (bySelect) {
        step(Request::Way::SelectOnly, cause::confirmation);
    }
    step(bySelect ? Request::Way::Execute : Request::Way::Direct, cause::confirmation);
    if (done && probe.terms.isTerminated(*findType(request.type), Mark::Standard)) {
        done = expectAnswer(probe, place, request.type, request.at.station, cause::termination)
                   .map([](const AsduView&) {});
    }
    return done.map([] { return passed(); });
}

} // namespace

std::vector<TestCase> applicationCases(const Terms& terms, const std::vector<Request>& operations)
{
    std::vector<TestCase> cases;
    const auto add = [&](bool isAgreed, TestCase one) {
        if (!isAgreed) {
            one.run = [](Probe&) { return notChecked(Tr::tr("The form does not ask for it")); };
        }
        cases.push_back(std::move(one));
    };
    const auto marks = [&](int type, int why) { return terms.marks(type, why, Mark::Standard); };
    const bool interrogates = marks(type_id::interrogation, cause::activation);
    add(terms.uses("rule.initialisation"),
        {"initialisation", Tr::tr("Type 70 comes first after STARTDT"), initialisation});
    add(interrogates,
        {"interrogation", Tr::tr("An interrogation brings the signal list"), stationInterrogation});
    add(interrogates, {"groups", Tr::tr("Each group brings its own signals"), groupInterrogation});
    add(interrogates && terms.uses("broadcast"),
        {"broadcast", Tr::tr("FFFF is answered under each common address"), broadcastInterrogation});
    add(terms.uses("rule.interrogation_exclusive") && terms.link.k > 1,
        {"exclusive", Tr::tr("An interrogation is refused while one is running"), exclusiveInterrogation});
    add(marks(type_id::counterInterrogation, cause::activation),
        {"counters", Tr::tr("A counter interrogation brings the counters"), counterInterrogation});
    add(marks(type_id::clock, cause::activation),
        {"clock", Tr::tr("Clock synchronisation is confirmed"), clockSetting});
    add(marks(type_id::read, cause::request),
        {"read", Tr::tr("Signals can be read"), [](Probe& probe) {
             return forEachStation(probe, [&](std::uint16_t station) { return readSome(probe, station); })
                 .map(signalsJudged);
         }});
    add(marks(type_id::test, cause::activation),
        {"test_command", Tr::tr("A test command is echoed"), testCommand});
    const std::array isRefusalAgreed{marks(type_id::interrogation, cause::unknownType),
                                     marks(type_id::interrogation, cause::unknownCause),
                                     marks(type_id::interrogation, cause::unknownCommonAddress),
                                     marks(type_id::read, cause::unknownObjectAddress)};
    for (std::size_t index = 0; TestCase & one : refusalCases(terms)) {
        add(isRefusalAgreed.at(index++), std::move(one));
    }
    if (operations.empty()) {
        cases.push_back({"commands", Tr::tr("Commands are carried out"), [](Probe&) {
                             return notChecked(Tr::tr("No point was listed that may be operated"));
                         }});
    }
    for (const Request& request : operations) {
        cases.push_back({"command_" + request.at.text(),
                         Tr::tr("Command: %1").arg(questionOf(request, terms)),
                         [request](Probe& probe) { return operate(probe, request); }});
    }
    return cases;
}

} // namespace busproof::telecontrol
