#include "form/presets.h"
#include "iec104/asdu.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/scripts.h"
#include "support/test_main.h"

namespace busproof::test::form_form_rules {

using namespace form;
using namespace iec104;

/// The example pumping station, reduced to one signal and one measurement.
struct Station : Iec104Link {
    Station()
    {
        form.signalList = {form.signalList[0], form.signalList[4]};
        agree("rule.interrogation_after_start", "no");
        agree("rule.clock_after_start", "no");
        start();
    }

    void send(Side sender, AsduHeader header, std::uint32_t address, const Reading& reading = {},
              std::uint64_t bits = 0)
    {
        InformationObject object = objectOf(*findType(header.type), address, reading);
        object.elements[0] |= bits;
        sendObjects(sender, header, {&object, 1});
        sendS(opposite(sender));
    }

    Station& initialise(bool afterPowerOn = false)
    {
        send(outstation, {70, 4, 88}, 0, {}, afterPowerOn ? 0 : 1);
        return *this;
    }
    void change(double value, std::uint16_t quality = 0, Duration age = {})
    {
        send(outstation, {30, 3, 88}, 1537, {value, now() - age, quality});
    }
    void level(double value) { send(outstation, {36, 3, 88}, 2049, {value, now()}); }
    void ask(Side sender, std::uint8_t cause, std::uint16_t station = 88, bool negative = false)
    {
        send(sender, {.type = 100, .cause = cause, .commonAddress = station, .negative = negative}, 0, {},
             20);
    }
    void order(std::uint64_t bits) { send(master, {45, 6, 88}, 1, {}, bits); }
    void setClock(Duration offset = {}) { send(master, {103, 6, 88}, 0, {0, now() + offset}); }
    void agree(const char* key, const char* value) { QVERIFY(form.set(key, value)); }

    void answer(double state = 0, bool withLevel = true)
    {
        send(outstation, {1, 20, 88}, 1537, {state});
        if (withLevel) {
            send(outstation, {13, 20, 88}, 2049);
        }
    }

    void confirmedInterrogation()
    {
        ask(master, 6);
        ask(outstation, 7);
    }

    QString formFindings() const
    {
        QStringList found;
        for (const Finding& finding :
             Analysed(recording, {.forms = {std::make_shared<Agreement>(form)}}).summary.findings) {
            if (finding.code.starts_with("form.")) {
                found << qString(finding.code + ' ' + finding.reason).trimmed();
            }
        }
        return found.join(", ");
    }

    AgreementForm form = valueOf(presetForm("example"));
};

/// Keeps the rule, or else breaks it.
using Script = void (*)(Station&, bool keeps);

class FormRulesTest : public QObject {
    Q_OBJECT

    static void verify(const char* finding, Script script)
    {
        for (const bool keeps : {true, false}) {
            Station station;
            script(station.initialise(), keeps);
            QCOMPARE(station.formFindings(), keeps ? "" : finding);
        }
    }

private Q_SLOTS:
    void whatIsAgreed()
    {
        verify("form.type", [](Station& one, bool keeps) {
            one.send(master, {keeps ? std::uint8_t{100} : std::uint8_t{105}, 6, 88}, 0);
        });
        verify("form.cause", [](Station& one, bool keeps) {
            one.send(outstation, {1, keeps ? std::uint8_t{2} : std::uint8_t{3}, 88}, 1537);
        });
        verify("form.direction",
               [](Station& one, bool keeps) { one.send(keeps ? outstation : master, {1, 2, 88}, 1537); });
        verify("form.common_address", [](Station& one, bool keeps) { one.ask(master, 6, keeps ? 88 : 89); });
        verify("form.common_address", [](Station& one, bool keeps) {
            one.agree("broadcast", keeps ? "yes" : "no");
            one.ask(master, 6, 0xFFFF);
        });
        verify("form.object_address",
               [](Station& one, bool keeps) { one.send(outstation, {1, 2, 88}, keeps ? 1537 : 1600); });
        verify("form.object_address type",
               [](Station& one, bool keeps) { one.send(outstation, {1, 2, 88}, keeps ? 1537 : 2049); });
        verify("form.function",
               [](Station& one, bool keeps) { one.send(master, {100, 6, 88}, 0, {}, keeps ? 22 : 23); });
        verify("form.port", [](Station& one, bool keeps) { one.agree("port", keeps ? "2404" : "2405"); });
        verify("form.no_link", [](Station& one, bool keeps) {
            one.agree("outstation.ip",
                      keeps ? endpoints(2404).b.text().substr(0, endpoints(2404).b.text().find(':')).c_str()
                            : "198.51.100.9");
        });
    }

    void packing()
    {
        verify("form.length", [](Station& one, bool keeps) {
            one.agree("apdu.from_outstation", keeps ? "21" : "20");
            one.change(1);
        });
        verify("form.length", [](Station& one, bool keeps) {
            one.agree("asdu.spontaneous", keeps ? "17" : "16");
            one.change(1);
        });
        verify("form.originator", [](Station& one, bool keeps) {
            one.agree("originator", keeps ? "yes" : "no");
            one.send(master, {100, 6, 88, 5}, 0, {}, 20);
        });
        verify("form.sequence_bit", [](Station& one, bool keeps) {
            one.form.signalList << Signal{88, {}, {}, {1538}};
            one.sendObjects(outstation, {.type = 1, .cause = 20, .commonAddress = 88, .sequence = keeps},
                            std::array{InformationObject{1537}, InformationObject{1538}});
        });
    }

    void values()
    {
        verify("form.quality", [](Station& one, bool keeps) { one.change(1, keeps ? 0x80 : 0xC0); });
        verify("form.quality", [](Station& one, bool keeps) { one.change(1, keeps ? 0x30 : 0x50); });
        verify("form.quality",
               [](Station& one, bool keeps) { one.send(outstation, {1, 2, 88}, 1537, {}, keeps ? 1 : 2); });
        verify("form.time_tag", [](Station& one, bool keeps) {
            one.form.setMark(30, 11, Mark::Standard);
            one.send(outstation, {30, keeps ? std::uint8_t{5} : std::uint8_t{11}, 88}, 1537, {1, one.now()});
        });
        verify("form.no_change", [](Station& one, bool keeps) {
            one.change(1);
            one.change(1, keeps ? 0x40 : 0);
        });
        verify("form.no_change", [](Station& one, bool keeps) {
            one.agree("rule.changes", keeps ? "no" : "yes");
            one.change(1);
            one.change(1);
        });
        verify("form.deadband", [](Station& one, bool keeps) {
            one.level(2);
            one.level(keeps ? 2.02 : 2.01);
        });
        verify("form.order", [](Station& one, bool keeps) {
            one.change(1, 0, 2s);
            one.change(0, 0, keeps ? 1s : 3s);
        });
        verify("form.order interrogation", [](Station& one, bool keeps) {
            one.change(0);
            one.confirmedInterrogation();
            one.change(1);
            one.answer(keeps ? 1 : 0);
        });
        verify("form.silence", [](Station& one, bool keeps) {
            one.agree("silence", "5");
            one.change(1);
            one.wait(keeps ? 5s : 9s);
            one.change(0);
        });
    }

    void interrogations()
    {
        verify("form.interrogation", [](Station& one, bool keeps) {
            one.confirmedInterrogation();
            one.answer();
            if (keeps) {
                one.ask(outstation, 10);
            }
            one.wait(10min);
            one.change(1);
        });
        verify("form.interrogation incomplete", [](Station& one, bool keeps) {
            one.confirmedInterrogation();
            one.answer(0, keeps);
            one.ask(outstation, 10);
        });
        verify("form.interrogation exclusive", [](Station& one, bool keeps) {
            one.agree("rule.interrogation_terminated", "no");
            one.confirmedInterrogation();
            one.ask(master, 6);
            one.ask(outstation, 7, 88, keeps);
        });
        verify("form.broadcast", [](Station& one, bool keeps) {
            one.ask(master, 6, 0xFFFF);
            one.ask(outstation, 7, keeps ? 88 : 0xFFFF);
        });
    }

    void initialisation()
    {
        verify("form.initialisation unanswered", [](Station& one, bool keeps) {
            one.agree("rule.interrogation_after_start", "yes");
            one.wait(keeps ? 1s : 70s);
            one.ask(master, 6, 0xFFFF);
        });
        verify("form.initialisation unanswered", [](Station& one, bool keeps) {
            one.agree("rule.clock_after_start", "yes");
            one.wait(keeps ? 1s : 70s);
            one.setClock();
        });
        verify("form.time_tag unset_clock", [](Station& one, bool keeps) {
            one.initialise(true).change(1, keeps ? quality::timeInvalid : 0);
            one.setClock();
            one.change(0);
        });
        Station uninitialised;
        uninitialised.change(1);
        QCOMPARE(uninitialised.formFindings(), "form.initialisation");
        uninitialised.recording.erase(uninitialised.recording.begin(), uninitialised.recording.begin() + 5);
        QCOMPARE(uninitialised.formFindings(), "");
    }

    void clock()
    {
        verify("form.clock_period", [](Station& one, bool keeps) {
            one.setClock();
            one.wait(keeps ? 61min : 70min);
            one.setClock();
        });
        verify("form.clock_zone", [](Station& one, bool keeps) { one.setClock(keeps ? 0h : 3h); });
        verify("form.clock_zone summer_time",
               [](Station& one, bool keeps) { one.change(1, keeps ? 0 : quality::summerTime); });
    }

    void commands()
    {
        verify("form.select", [](Station& one, bool keeps) { one.order(keeps ? 0x81 : 0x01); });
        verify("form.select", [](Station& one, bool keeps) {
            one.agree("command.direct", keeps ? "X" : "");
            one.order(0x01);
        });
        verify("form.select late", [](Station& one, bool keeps) {
            one.order(0x81);
            one.wait(keeps ? 59s : 61s);
            one.order(0x01);
        });
        verify("form.select differs", [](Station& one, bool keeps) {
            one.order(0x81);
            one.order(keeps ? 0x05 : 0x04);
        });
        verify("form.select qualifier", [](Station& one, bool keeps) { one.order(keeps ? 0x81 : 0x85); });
    }

    void aHoleInTheCaptureBlamesNobody()
    {
        Station whole;
        whole.initialise().confirmedInterrogation();
        whole.answer();
        whole.ask(outstation, 10);
        whole.order(0x81);
        whole.order(0x01);
        for (const double value : {1, 0, 1}) {
            whole.change(value);
        }
        const Recording all = whole.recording;
        for (std::ptrdiff_t lost = 0; lost < std::ssize(all); ++lost) {
            whole.recording = all;
            whole.recording.erase(whole.recording.begin() + lost);
            QCOMPARE(whole.formFindings(), "");
        }
    }

    void changesAndUnknownBlocksAreCounted()
    {
        Station one;
        one.initialise().change(1);
        one.wait(1min);
        one.change(0);
        one.level(2);
        one.send(outstation, {1, 3, 89}, 1);
        const auto tallies = Analysed(one.recording, {.forms = {std::make_shared<Agreement>(one.form)}})
                                 .summary.channel(1)
                                 .counters.tallies;
        QCOMPARE(tallies.at("signal_changes_from_b").at(88), 2);
        QCOMPARE(tallies.at("measurement_changes_from_b").at(88), 1);
        QCOMPARE(tallies.at("unknown_common_address_from_b").at(89), 1);
        QCOMPARE(tallies.at("unknown_cause_from_b").at(89), 1);
    }

    void theFormsWindowIsBinding()
    {
        Station eager;
        eager.agree("k", "2");
        eager.initialise().measure(1, 3);
        QVERIFY(Analysed(eager.recording, {.forms = {std::make_shared<Agreement>(eager.form)}})
                    .blame()
                    .contains("iec104.k_exceeded"));
    }
};

const bool registered = registerTest<FormRulesTest>("form/form_rules");

} // namespace busproof::test::form_form_rules

#include "form_rules_test.moc"
