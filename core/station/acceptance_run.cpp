#include "station/acceptance_run.h"

#include "form/form_file.h"
#include "iec104/protocol.h"
#include "iec104/roles.h"
#include "report/tones.h"
#include "station/iec104_session.h"
#include "telecontrol/request_orders.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonObject>

namespace busproof::station {

using namespace telecontrol;

namespace {

/// The probe keeps its own account, and all that it provokes is meant.
struct NoJournal : Journal {
    void step(Step /*step*/) override {}
    void finding(Observation /*observation*/) override {}
};

Result<AcceptancePlan> planOf(const AcceptanceSetup& setup, const Terms& terms)
{
    AcceptancePlan plan{.only = setup.only};
    for (const QString& text : setup.operations) {
        const auto request = operationOf(text, terms);
        if (!request) {
            return failure(request.error());
        }
        plan.operations.push_back(*request);
    }
    return NetworkAddress::parse(
               setup.outstation,
               static_cast<std::uint16_t>(terms.form().settings.number("port").value_or(iec104Port)))
        .map([&](const NetworkAddress& address) {
            plan.address = address;
            return plan;
        });
}

} // namespace

Result<QStringList> operationTexts(const AcceptanceSetup& setup)
{
    const Terms terms(setup.form);
    return planOf(setup, terms).map([&](const AcceptancePlan& plan) {
        QStringList texts;
        std::ranges::transform(plan.operations, std::back_inserter(texts), [&](const Request& request) {
            return telecontrol::questionOf(request, terms);
        });
        return texts;
    });
}

Result<AcceptanceResult> runAcceptance(const AcceptanceSetup& setup, const Progress& progress,
                                       const std::function<void(const CaseResult&)>& onCase)
{
    NoJournal journal;
    TrafficRecord record(iec104Spoken(), journal);
    SocketNetwork network(setup.frameFile.isEmpty() ? nullptr : &record.recorder);
    const Context context{network, journal, Terms(setup.form)};
    return planOf(setup, context.terms)
        .and_then([&](const AcceptancePlan& plan) {
            return record.begin({.frameFile = setup.frameFile}, {}).and_then([&] {
                return runAcceptanceTest(context, plan, progress, onCase);
            });
        })
        .and_then([&](AcceptanceResult result) {
            return record.frames.flush().map([&] { return std::move(result); });
        });
}

Banner acceptanceBanner(const AcceptanceResult& result)
{
    return {toneOf(result.verdict()),
            Tr::tr("Acceptance test of %1: %2").arg(result.address.text(), verdictText(result.verdict())),
            Tr::tr("Cases passed: %1, failed: %2, not checked: %3")
                .arg(result.count(Verdict::Passed))
                .arg(result.count(Verdict::Failed))
                .arg(result.count(Verdict::NotChecked))};
}

Table casesTable(std::vector<CaseResult> cases)
{
    return tableOf({{Tr::tr("Case")}, {Tr::tr("Verdict")}, {Tr::tr("Remark")}}, std::move(cases),
                   [](const CaseResult& one) {
                       return Row{{one.title},
                                  {verdictText(one.judgement.verdict), {}, toneOf(one.judgement.verdict)},
                                  {one.judgement.remark}};
                   });
}

Table caseFramesTable(std::vector<ProbeFrame> frames)
{
    return tableOf({{Tr::tr("Time (UTC)")}, {Tr::tr("From")}, {Tr::tr("Content")}, {Tr::tr("Octets")}},
                   std::move(frames), [](const ProbeFrame& frame) {
                       constexpr std::size_t mostShown = 32;
                       const Bytes shown = Bytes(frame.bytes).first(std::min(frame.bytes.size(), mostShown));
                       return Row{{qString(timeOfDayText(frame.time))},
                                  {iec104::roles[frame.sender].text()},
                                  {iec104::protocol().summarise(frame.bytes, frame.sender)},
                                  {qString(toHex(shown)) +
                                   (shown.size() < frame.bytes.size() ? QStringLiteral(" …") : QString())}};
                   });
}

Document acceptanceDocument(const AcceptanceResult& result, const form::AgreementForm& form)
{
    const QString hash = QCryptographicHash::hash(form::formJson(form), QCryptographicHash::Sha256).toHex();
    Document document{
        Tr::tr("IEC 60870-5-104 acceptance test"),
        {acceptanceBanner(result),
         Definitions{{{Tr::tr("Link"), form.settings.text("title")},
                      {Tr::tr("Outstation"), result.address.text()},
                      {Tr::tr("Run (UTC)"), qString(dateTimeText(result.period.from, 0) + " – " +
                                                    timeOfDayText(result.period.to, 0))},
                      {Tr::tr("SHA-256 of the form"), hash},
                      {Tr::tr("Program"), "Busproof " BUSPROOF_VERSION}}},
         casesTable(result.cases)}};
    for (const CaseResult& one : result.cases) {
        if (one.judgement.verdict == Verdict::Failed) {
            document.blocks.insert(document.blocks.end(),
                                   {Heading{Tr::tr("Failed: %1").arg(one.title), 2, Tone::Bad},
                                    Paragraph{one.judgement.remark}, caseFramesTable(one.frames)});
        }
    }
    document.blocks.emplace_back(
        SignatureLines{{Tr::tr("Tested by: signature, date"), Tr::tr("Accepted by: signature, date")}});
    return document;
}

QJsonObject acceptanceJson(const AcceptanceResult& result)
{
    QJsonArray cases;
    for (const CaseResult& one : result.cases) {
        QJsonArray frames;
        for (const ProbeFrame& frame : one.frames) {
            frames.append(QJsonObject{{"time", qString(isoUtc(frame.time))},
                                      {"from", frame.sender == iec104::master ? "master" : "outstation"},
                                      {"octets", qString(toHex(frame.bytes, ""))}});
        }
        cases.append(QJsonObject{{"key", one.key},
                                 {"title", one.title},
                                 {"verdict", qString(verdictKey(one.judgement.verdict))},
                                 {"remark", one.judgement.remark},
                                 {"duration_s", toSeconds(one.took)},
                                 {"frames", frames}});
    }
    return {{"outstation", result.address.text()},
            {"verdict", qString(verdictKey(result.verdict()))},
            {"cases", cases}};
}

} // namespace busproof::station
