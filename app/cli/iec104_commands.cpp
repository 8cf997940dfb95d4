#include "app/cli/iec104_commands.h"

#include "app/cli/live_run.h"
#include "app/cli/modbus_commands.h"
#include "base/files.h"
#include "report/document_file.h"
#include "report/plain_listing.h"
#include "station/acceptance_run.h"
#include "station/iec104_session.h"
#include "store/handover_store.h"

namespace busproof::cli {

namespace {

struct Iec104Arguments {
    LiveArguments live;
    PollArguments poll;
    QStringList forms;
    QString form;
    std::optional<std::uint32_t> commonAddress;
    QString interrogationPeriod;
    station::MasterSetup master;
    station::OutstationSetup outstation;
    station::AcceptanceSetup test;
};

Outcome runMaster(Iec104Arguments& arguments)
{
    const std::uint32_t commonAddress = arguments.commonAddress.value_or(1);
    if (commonAddress < 1 || commonAddress > 0xFFFF ||
        (arguments.commonAddress && !arguments.forms.isEmpty())) {
        return failure("--common-address",
                       Tr::tr("it takes 1..65535, and only without a form, which has its own"));
    }
    const auto period = secondsOf("--interrogate-every", arguments.interrogationPeriod);
    const auto forms = loadAgreements(arguments.forms);
    if (!period || !forms) {
        return failure(period ? forms.error() : period.error());
    }
    station::MasterSetup& setup = arguments.master;
    setup.forms = *forms;
    setup.commonAddress = static_cast<std::uint16_t>(commonAddress);
    setup.interrogationPeriod = *period;
    return runLive(arguments.live, arguments.forms, true, [&](const station::RecordOptions& record) {
        setup.record = record;
        return station::makeMasterSession(setup);
    });
}

Outcome runOutstation(Iec104Arguments& arguments)
{
    const auto meters = pollSetupOf(arguments.poll);
    return meters.and_then([&](const auto&) { return loadAgreements({arguments.form}); })
        .and_then([&](const std::vector<form::SharedAgreement>& forms) {
            arguments.outstation.meters = *meters;
            return runLive(arguments.live, {arguments.form, arguments.outstation.queue}, false,
                           [&](const station::RecordOptions& record) {
                               arguments.outstation.form = forms.front();
                               arguments.outstation.record = record;
                               return station::makeOutstationSession(arguments.outstation);
                           });
        });
}

void printCase(const telecontrol::CaseResult& one)
{
    const QString remark = one.judgement.remark.isEmpty() ? QString() : ". " + one.judgement.remark;
    print(verdictText(one.judgement.verdict).leftJustified(13) + one.title + remark + u'\n');
    if (!one.frames.empty()) {
        print(tableListing(station::caseFramesTable(one.frames), 13));
    }
    standardOutput().flush();
}

Outcome runTest(Iec104Arguments& arguments)
{
    const ResultArguments& wanted = arguments.live.result;
    if (isSameFile(arguments.form, arguments.test.frameFile) || isSameFile(arguments.form, wanted.report)) {
        return failure(arguments.form, Tr::tr("the form would be overwritten; choose another name"));
    }
    catchInterruption();
    return checkResultPaths(wanted, {})
        .and_then([&] { return loadAgreements({arguments.form}); })
        .and_then([&](const std::vector<form::SharedAgreement>& forms) {
            arguments.test.form = forms.front();
            return station::runAcceptance(
                arguments.test, [](double) { return !isInterrupted(); }, wanted.json ? nullptr : printCase);
        })
        .and_then([&](const telecontrol::AcceptanceResult& result) {
            const Banner banner = station::acceptanceBanner(result);
            if (wanted.json) {
                printJson(station::acceptanceJson(result));
            } else {
                print(u'\n' + banner.headline + u'\n' + banner.detail + u'\n');
            }
            return (wanted.report.isEmpty()
                        ? Result<>()
                        : writeDocument(wanted.report,
                                        station::acceptanceDocument(result, arguments.test.form->form)))
                .and_then([&] {
                    return wanted.project.isEmpty()
                               ? Result<>()
                               : keepAcceptanceTest(wanted.project, station::acceptanceJson(result));
                })
                .map([&] {
                    return result.verdict() == Verdict::Failed ? ExitStatus::DoneWithErrorFindings
                                                               : ExitStatus::Done;
                });
        });
}

} // namespace

void addIec104Commands(Command& program)
{
    auto& arguments = program.keep<Iec104Arguments>();
    Command group =
        program.add("iec104", Tr::tr("Stand in for either end of an IEC 104 link, or test an outstation"));

    Command master = group.add("master", Tr::tr("Connect to outstations, interrogate them, and give orders"),
                               [&] { return runMaster(arguments); });
    master.texts("OUTSTATION", arguments.master.outstations, "HOST:PORT",
                 Tr::tr("Each outstation, with its standby address after a comma"), required);
    master.texts("--form", arguments.forms, "FILE", Tr::tr("The agreement form to work to"));
    master.number("--common-address", arguments.commonAddress,
                  Tr::tr("The station to interrogate, without a form (default: 1)"));
    master.flag("--tolerant", arguments.master.isTolerant,
                Tr::tr("Accept common deviations, and report them"));
    master.text("--interrogate-every", arguments.interrogationPeriod, "S",
                Tr::tr("Repeat the interrogation"));
    addLiveOptions(master, arguments.live);

    Command outstation = group.add("outstation", Tr::tr("Serve a form's signal list"),
                                   [&] { return runOutstation(arguments); });
    outstation.text("--form", arguments.form, "FILE", Tr::tr("The agreement form to work to"), required);
    outstation.text("--listen", arguments.outstation.listen, "HOST:PORT",
                    Tr::tr("Where to listen; a port alone stays on loopback"), required);
    outstation.texts("--allow", arguments.outstation.allowed, "IP",
                     Tr::tr("Admit only these masters; \"form\" for those of the form"));
    outstation.texts("--group", arguments.outstation.groups, "IP,IP",
                     Tr::tr("The addresses of a redundancy group"));
    outstation.text("--queue", arguments.outstation.queue, "FILE",
                    Tr::tr("Where events wait, or \"memory\" (default: in the user's data folder)"));
    outstation.flag("--interrogation-first", arguments.outstation.isInterrogationFirst,
                    Tr::tr("Raise interrogations above changes"));
    outstation.texts("--modbus", arguments.poll.devices, "ADDRESS",
                     Tr::tr("A Modbus device that feeds signals, as its map or the order bind says"));
    addPollOptions(outstation, arguments.poll);
    addLiveOptions(outstation, arguments.live);

    Command test = group.add("test", Tr::tr("Run the acceptance test against an outstation"),
                             [&] { return runTest(arguments); });
    test.text("OUTSTATION", arguments.test.outstation, "HOST:PORT", Tr::tr("The outstation to test"),
              required);
    test.text("--form", arguments.form, "FILE", Tr::tr("The agreement form to work to"), required);
    test.texts("--operate", arguments.test.operations, "POINT=VALUE",
               Tr::tr("A command that may be given; without any, nothing is operated"));
    test.texts("--case", arguments.test.only, "KEY", Tr::tr("Run only this case"));
    test.text("--report", arguments.live.result.report, "FILE",
              Tr::tr("Write the report to sign, as PDF or HTML"));
    test.text("--project", arguments.live.result.project, "FILE",
              Tr::tr("Keep the result in this project, for its report"));
    test.text("--frames", arguments.test.frameFile, "FILE", Tr::tr("Write the frame log as pcapng"));
    test.json(arguments.live.result.json);
}

} // namespace busproof::cli
