#include "analysis/diagnosis.h"

#include "base/finding_text.h"
#include "base/keyed_names.h"

#include <QStringList>

#include <algorithm>

namespace busproof {
namespace {

constexpr KeyedNames<Health, 4> healths{{{
    {"healthy", Tr::phrase("Healthy")},
    {"not_checked", Tr::phrase("Not checked")},
    {"warning", Tr::phrase("Needs attention")},
    {"faulty", Tr::phrase("Faulty")},
}}};

Health healthOf(const Finding& finding)
{
    if (finding.concernsCapture() || finding.severity == Severity::Info) {
        return Health::Healthy;
    }
    return finding.severity == Severity::Error ? Health::Faulty : Health::Warning;
}

CheckResult check(const CheckRule& rule, const ChannelDiagnosis& diagnosis)
{
    std::int64_t breaches = 0;
    for (const Finding* finding : diagnosis.findings) {
        breaches += finding->code == rule.code ? finding->count : 0;
    }
    if (breaches > 0) {
        return {&rule, Verdict::Failed, Tr::tr("%1, count: %2").arg(qString(rule.code), countText(breaches))};
    }
    if (diagnosis.channel->counters.value(rule.exercised) > 0) {
        return {&rule, Verdict::Passed};
    }
    return {&rule, Verdict::NotChecked, rule.whyNotChecked.text()};
}

void judge(ChannelDiagnosis& diagnosis)
{
    const Channel& channel = *diagnosis.channel;
    for (const CheckRule& rule : channel.protocol->checks) {
        diagnosis.checks.push_back(check(rule, diagnosis));
    }
    // Well-formed frames from one side say nothing yet about the link.
    const bool sawDialogue = channel.counters.value(channel.protocol->dialogueCounter) > 0;
    diagnosis.health = sawDialogue ? Health::Healthy : Health::NotChecked;
    for (const Finding* finding : diagnosis.findings) {
        diagnosis.health = std::max(diagnosis.health, healthOf(*finding));
    }
}

QString headlineOf(const Diagnosis& diagnosis, const Summary& summary)
{
    if (summary.channels.empty()) {
        return Tr::tr("Not checked: no link of a known protocol was found");
    }
    if (diagnosis.verdict == Verdict::NotChecked) {
        return Tr::tr("Not checked: the capture holds no answer to judge a link by");
    }
    if (diagnosis.verdict == Verdict::Failed) {
        return summary.options.forms.empty()
                   ? Tr::tr("Failed: the traffic breaks rules of its protocol")
                   : Tr::tr("Failed: the traffic breaks its agreement or rules of its protocol");
    }
    return diagnosis.health == Health::Warning
               ? Tr::tr("Passed with warnings: no error, but something needs attention")
               : Tr::tr("Passed: no fault was found");
}

QString detailOf(const Diagnosis& diagnosis, const Summary& summary)
{
    QStringList byHealth;
    for (const Health health : {Health::Faulty, Health::Warning, Health::NotChecked, Health::Healthy}) {
        if (const auto count = std::ranges::count(diagnosis.channels, health, &ChannelDiagnosis::health);
            count > 0) {
            byHealth << Tr::tr("%1: %2").arg(healthText(health).toLower()).arg(count);
        }
    }
    const auto countOf = [&](Severity severity) {
        return std::ranges::count(summary.findings, severity, &Finding::severity);
    };
    const QString channels =
        byHealth.isEmpty()
            ? Tr::tr("Channels: 0.")
            : Tr::tr("Channels: %1 (%2).").arg(summary.channels.size()).arg(byHealth.join(", "));
    return channels + u' ' +
           Tr::tr("Errors: %1, warnings: %2, notes: %3.")
               .arg(countOf(Severity::Error))
               .arg(countOf(Severity::Warning))
               .arg(countOf(Severity::Info));
}

void judgeByAlarms(Diagnosis& diagnosis, const Summary& summary)
{
    const auto healthBy = [](const Alarm& alarm) {
        return alarm.finding.severity == Severity::Error ? Health::Faulty : Health::Warning;
    };
    // A link that is down is only the effect, if another alarm names the cause.
    const auto rankOf = [&](const Alarm& alarm) {
        return std::pair(healthBy(alarm), alarm.finding.code != "monitor.link_down");
    };
    diagnosis.health = Health::NotChecked;
    for (ChannelDiagnosis& one : diagnosis.channels) {
        one.isLive = true;
        one.health = one.channel->counters.value(one.channel->protocol->dialogueCounter) > 0
                         ? Health::Healthy
                         : Health::NotChecked;
        diagnosis.health = std::min(diagnosis.health, one.health);
    }
    const Alarm* worst = nullptr;
    for (const Alarm& alarm : summary.alarms) {
        if (alarm.cleared) {
            continue;
        }
        worst = worst == nullptr || rankOf(alarm) > rankOf(*worst) ? &alarm : worst;
        if (ChannelDiagnosis* one =
                alarm.finding.channel != 0 ? &diagnosis.channels.at(alarm.finding.channel - 1) : nullptr;
            one != nullptr && healthBy(alarm) >= one->health) {
            one->health = healthBy(alarm);
            one->alarm = &alarm;
        }
    }
    const QString quiet = diagnosis.health == Health::Healthy
                              ? Tr::tr("All is well")
                              : Tr::tr("Listening; no link has shown itself yet");
    diagnosis.health = worst != nullptr ? healthBy(*worst) : diagnosis.health;
    diagnosis.headline = worst != nullptr ? Tr::tr("Alarm: %1").arg(describe(worst->finding).title) : quiet;
    diagnosis.detail =
        Tr::tr("Channels: %1. Active alarms: %2. Not acknowledged: %3.")
            .arg(summary.channels.size())
            .arg(std::ranges::count_if(summary.alarms, [](const Alarm& one) { return !one.cleared; }))
            .arg(std::ranges::count_if(summary.alarms, [](const Alarm& one) { return !one.acknowledged; }));
}

} // namespace

std::string_view healthKey(Health health)
{
    return healths.key(health);
}

QString healthText(Health health)
{
    return healths.name(health).text();
}

QString ChannelDiagnosis::headline() const
{
    if (isLive && health != Health::NotChecked) {
        return alarm != nullptr ? describe(alarm->finding).title : Tr::tr("No alarms");
    }
    const auto worst = std::ranges::find_if(
        findings, [](const Finding* finding) { return healthOf(*finding) != Health::Healthy; });
    if (worst != findings.end()) {
        const QString title = describe(**worst).title;
        return findings.size() == 1 ? title : Tr::tr("%1, and %2 more").arg(title).arg(findings.size() - 1);
    }
    if (health == Health::NotChecked) {
        return Tr::tr("No answer or acknowledgement to judge it by");
    }
    return Tr::tr("Checks passed: %1, not checked: %2")
        .arg(std::ranges::count(checks, Verdict::Passed, &CheckResult::verdict))
        .arg(std::ranges::count(checks, Verdict::NotChecked, &CheckResult::verdict));
}

Diagnosis::Diagnosis(const Summary& summary, bool byAlarms)
{
    for (const Channel& channel : summary.channels) {
        channels.push_back({&channel});
    }
    Health worstFinding = Health::Healthy;
    for (const Finding& finding : summary.findings) {
        worstFinding = std::max(worstFinding, healthOf(finding));
        if (finding.channel != 0) {
            channels.at(finding.channel - 1).findings.push_back(&finding);
        }
    }
    std::ranges::for_each(channels, judge);

    const bool judgedAny = std::ranges::any_of(
        channels, [](const ChannelDiagnosis& one) { return one.health != Health::NotChecked; });
    health = std::max(worstFinding, judgedAny ? Health::Healthy : Health::NotChecked);
    if (health == Health::Faulty) {
        verdict = Verdict::Failed;
    } else if (judgedAny) {
        verdict = Verdict::Passed;
    }
    headline = headlineOf(*this, summary);
    detail = detailOf(*this, summary);
    if (byAlarms && summary.liveness == Liveness::Running) {
        judgeByAlarms(*this, summary);
    }
}

std::vector<const ChannelDiagnosis*> Diagnosis::worstFirst() const
{
    std::vector<const ChannelDiagnosis*> sorted;
    sorted.reserve(channels.size());
    for (const ChannelDiagnosis& channel : channels) {
        sorted.push_back(&channel);
    }
    std::ranges::stable_sort(sorted, std::greater(), &ChannelDiagnosis::health);
    return sorted;
}

} // namespace busproof
