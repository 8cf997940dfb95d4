// The acceptance test's cases for start and stop, timers, windows, numbering and reconnection.
#include "iec104/causes.h"
#include "telecontrol/acceptance.h"

namespace busproof::telecontrol {

using namespace iec104;
using namespace std::chrono_literals;

namespace {

/// A device's timers tick coarsely, and frames take time on the way.
Duration toleranceOf(Duration agreed)
{
    return 1s + agreed / 20;
}

/// Always answered, one way or another, and harmless.
Request provocation(const Terms& terms)
{
    return {type_id::interrogation, {terms.stations().front()}, cause::stationInterrogation};
}

CaseOutcome timed(Duration measured, Duration agreed)
{
    const QString text = Tr::tr("After %1; agreed are %2").arg(durationText(measured), durationText(agreed));
    return std::chrono::abs(measured - agreed) <= toleranceOf(agreed) ? CaseOutcome(passed(text))
                                                                      : failure(text);
}

CaseOutcome startAndStop(Probe& probe)
{
    return probe.begin()
        .and_then([&] { return probe.ask(UFunction::StopAct); })
        .and_then([&] { return probe.ask(UFunction::StartAct); })
        .map([] { return passed(); });
}

CaseOutcome silentWhileStopped(Probe& probe)
{
    return probe.connect().and_then([&]() -> CaseOutcome {
        probe.pause(2s);
        if (!probe.asdus().empty()) {
            return failure(Tr::tr("It sent data before STARTDT"));
        }
        if (!probe.isOpen() || !probe.send(provocation(probe.terms))) {
            return failure(Tr::tr("It closed a connection that was standing by"));
        }
        probe.pause(2s);
        return probe.asdus().empty() ? CaseOutcome(passed())
                                     : failure(Tr::tr("It answered an interrogation before STARTDT"));
    });
}

CaseOutcome testFrames(Probe& probe)
{
    return probe.connect()
        .and_then([&] { return probe.ask(UFunction::TestAct); })
        .and_then([&] { return probe.ask(UFunction::StartAct); })
        .and_then([&] { return probe.ask(UFunction::TestAct); })
        .map([] { return passed(); });
}

CaseOutcome idleTimer(Probe& probe)
{
    const Duration t3 = probe.terms.link.t3;
    if (t3 > 5min) {
        return notChecked(Tr::tr("t3 is longer than the 5 minutes that the test waits"));
    }
    return probe.connect().and_then([&]() -> CaseOutcome {
        const Duration since = probe.network.steady();
        if (!probe.waitFor([&] { return probe.firstTestFrame().has_value(); }, t3 + toleranceOf(t3))) {
            return failure(probe.missing(qString(functionName(UFunction::TestAct)), t3 + toleranceOf(t3)));
        }
        return timed(probe.network.steady() - since, t3);
    });
}

CaseOutcome acknowledgementTimer(Probe& probe)
{
    const Duration t1 = probe.terms.link.t1;
    probe.acknowledges = false;
    return probe.begin()
        .and_then([&] { return probe.send(provocation(probe.terms)); })
        .and_then([&]() -> CaseOutcome {
            if (!probe.waitFor([&] { return !probe.asdus().empty(); }, t1)) {
                return notChecked(Tr::tr("It sent no I-frame to leave unacknowledged"));
            }
            const Duration since = probe.asdus().front().at;
            if (!probe.waitFor([&] { return !probe.isOpen(); },
                               since + t1 + toleranceOf(t1) - probe.network.steady())) {
                return failure(Tr::tr("Still open after %1; agreed are %2")
                                   .arg(durationText(probe.network.steady() - since), durationText(t1)));
            }
            return timed(probe.network.steady() - since, t1);
        });
}

/// Asks without acknowledging until no answer comes, so that the outstation can acknowledge only by S-frame.
/// Gives the time of the last request, or nothing if the window did not fill.
Result<std::optional<Duration>> fillWindow(Probe& probe)
{
    probe.acknowledges = false;
    const Duration began = probe.network.steady();
    return probe.begin().and_then([&]() -> Result<std::optional<Duration>> {
        const Duration quiet =
            std::min<Duration>(700ms + 2 * (probe.network.steady() - began), probe.terms.link.t1 / 3);
        for (int round = 0; round < std::min((4 * probe.terms.link.k) + 50, 2000); ++round) {
            const std::size_t before = probe.asdus().size();
            if (const auto sent = probe.send(provocation(probe.terms)); !sent) {
                return failure(sent.error());
            }
            const Duration asked = probe.network.steady();
            if (!probe.waitFor([&] { return probe.outstanding() == 0 && probe.asdus().size() > before; },
                               quiet)) {
                return probe.isOpen() && !probe.asdus().empty() ? std::optional(asked) : std::nullopt;
            }
        }
        return std::nullopt;
    });
}

CaseOutcome sendingWindow(Probe& probe)
{
    const auto k = static_cast<std::size_t>(probe.terms.link.k);
    return fillWindow(probe).and_then([&](std::optional<Duration> filled) -> CaseOutcome {
        probe.waitFor([&] { return probe.asdus().size() >= k; }, probe.terms.link.t1 / 3);
        const std::size_t sent = probe.asdus().size();
        const QString text =
            Tr::tr("Frames sent without acknowledgement: %1; agreed are %2").arg(sent).arg(k);
        probe.acknowledges = true;
        probe.acknowledge();
        const bool wasHeldBack = filled && probe.waitFor([&] { return probe.asdus().size() > sent; }, 2s);
        if (sent > k || (sent < k && wasHeldBack)) {
            return failure(text);
        }
        return sent == k ? passed(text) : notChecked(Tr::tr("It had too little to send to fill its window"));
    });
}

CaseOutcome receivingWindow(Probe& probe)
{
    const LinkSettings& link = probe.terms.link;
    if (link.w > link.k || link.t2 <= 2s) {
        return notChecked(Tr::tr("It cannot be told from t2, unless w is at most k and t2 above 2 s"));
    }
    return fillWindow(probe).and_then([&](std::optional<Duration> filled) -> CaseOutcome {
        if (!filled) {
            return notChecked(Tr::tr("Its answers never stopped, and they carry the acknowledgement"));
        }
        for (unsigned count = probe.outstanding(); std::cmp_less(count, link.w); ++count) {
            if (const auto sent = probe.send(provocation(probe.terms)); !sent) {
                return failure(sent.error());
            }
        }
        if (probe.waitFor([&] { return std::cmp_less(probe.outstanding(), link.w); }, 1s)) {
            return passed();
        }
        return probe.isOpen() ? failure(Tr::tr("No acknowledgement after %1 frames").arg(link.w))
                              : CaseOutcome(notChecked(Tr::tr("The connection ended first")));
    });
}

CaseOutcome receivingTimer(Probe& probe)
{
    const Duration t2 = probe.terms.link.t2;
    return fillWindow(probe).and_then([&](std::optional<Duration> asked) -> CaseOutcome {
        if (!asked) {
            return notChecked(Tr::tr("Its answers never stopped, and they carry the acknowledgement"));
        }
        if (probe.waitFor([&] { return probe.outstanding() == 0; },
                          *asked + t2 + toleranceOf(t2) - probe.network.steady())) {
            return passed(Tr::tr("After %1 at most; agreed are %2")
                              .arg(durationText(probe.network.steady() - *asked), durationText(t2)));
        }
        return probe.isOpen() ? failure(probe.missing(Tr::tr("acknowledgement"), t2 + toleranceOf(t2)))
                              : CaseOutcome(notChecked(Tr::tr("The connection ended first")));
    });
}

CaseOutcome closesAtOnce(Probe& probe)
{
    // Well before t1, or a time-out could pass for it.
    const Duration patience = std::min<Duration>(5s, probe.terms.link.t1 / 2);
    return probe.waitFor([&] { return !probe.isOpen(); }, patience)
               ? CaseOutcome(passed())
               : failure(Tr::tr("Still open after %1").arg(durationText(patience)));
}

CaseOutcome wrongSendNumber(Probe& probe)
{
    const ByteBuffer asdu = encodeRequest(provocation(probe.terms), probe.terms, {});
    return probe.begin()
        .and_then([&] { return probe.send(asdu); })
        .and_then([&] { return probe.send(asdu, 5); })
        .and_then([&] { return closesAtOnce(probe); });
}

CaseOutcome wrongAcknowledgement(Probe& probe)
{
    if (probe.terms.link.k > 16'000) {
        return notChecked(Tr::tr("With so large a k, hardly any number is wrong"));
    }
    return probe.begin().and_then([&] {
        probe.acknowledge(probe.terms.link.k + 1000);
        return closesAtOnce(probe);
    });
}

CaseOutcome reconnection(Probe& probe)
{
    const auto ask = [&] {
        std::size_t place = 0;
        return probe.send(provocation(probe.terms)).and_then([&] {
            return probe.await(
                place, [](const AsduView& asdu) { return asdu.header.type == type_id::interrogation; },
                Tr::tr("answer to an interrogation"));
        });
    };
    const auto before = probe.begin().and_then(ask);
    if (!before) {
        return failure(before.error());
    }
    const bool wasRefused = before->header.negative;
    probe.drop();
    probe.network.runUntil([] { return false; }, 1s);
    return probe.begin().and_then(ask).and_then([&](const AsduView& after) {
        return after.header.negative && !wasRefused
                   ? failure(Tr::tr("It refused to be interrogated on the new connection"))
                   : CaseOutcome(passed());
    });
}

} // namespace

std::vector<TestCase> linkCases()
{
    return {{"start_stop", Tr::tr("STARTDT and STOPDT are confirmed"), startAndStop},
            {"stopped", Tr::tr("No data flows before STARTDT"), silentWhileStopped},
            {"test_frames", Tr::tr("Test frames are confirmed, stopped or started"), testFrames},
            {"t3", Tr::tr("t3: an idle connection is tested"), idleTimer},
            {"t1", Tr::tr("t1: it closes without an acknowledgement"), acknowledgementTimer},
            {"t2", Tr::tr("t2: it acknowledges in time"), receivingTimer},
            {"k", Tr::tr("k: it waits for an acknowledgement"), sendingWindow},
            {"w", Tr::tr("w: it acknowledges after w frames"), receivingWindow},
            {"send_number", Tr::tr("It closes on a wrong N(S)"), wrongSendNumber},
            {"receive_number", Tr::tr("It closes on a wrong N(R)"), wrongAcknowledgement},
            {"reconnection", Tr::tr("It serves again after a broken connection"), reconnection}};
}

} // namespace busproof::telecontrol
