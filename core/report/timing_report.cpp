#include "report/timing_report.h"

#include "base/finding_text.h"
#include "report/safety_tables.h"
#include "report/tones.h"

namespace busproof {
namespace {

Cell unlessZero(std::size_t number, const QString& otherwise)
{
    return number == 0 ? Cell{otherwise} : Cell{QString::number(number), static_cast<double>(number)};
}

Cell stateOfSlave(const fsoe::SlaveSettings& slave)
{
    const QStringList missing = slave.missing();
    return missing.isEmpty()
               ? Cell{Tr::tr("complete"), {}, Tone::Good}
               : Cell{Tr::tr("enter: %1")
                          .arg(missing.mid(0, 5).join(", ") + (missing.size() > 5 ? ", …" : "")),
                      {},
                      Tone::Warning};
}

} // namespace

Table esiModulesTable(const gsd::EsiFile& file)
{
    return tableOf({{Tr::tr("Module")},
                    {Tr::tr("Name")},
                    {Tr::tr("Master's PDU"), true},
                    {Tr::tr("Slave's PDU"), true},
                    {Tr::tr("Parameter block"), true},
                    {Tr::tr("Kind")}},
                   file.modules, [](const fsoe::ModuleDescription& module) {
                       return Row{{module.id},
                                  {module.name},
                                  unlessZero(module.pduSizes.a, Tr::tr("none")),
                                  unlessZero(module.pduSizes.b, Tr::tr("none")),
                                  unlessZero(module.blockSize, Tr::tr("none")),
                                  module.isTwinSafeSc
                                      ? Cell{Tr::tr("TwinSAFE SC, not judged"), {}, Tone::Unknown}
                                      : Cell{"FSoE"}};
                   });
}

Table signalsTable(const fsoe::ModuleDescription& module)
{
    std::vector<Row> rows;
    for (const Side sender : bothSides) {
        for (const fsoe::BitField& field : module.signalsOf[sender]) {
            rows.push_back({{sender == fsoe::master ? Tr::tr("output") : Tr::tr("input")},
                            {field.name},
                            numberCell(field.offset),
                            numberCell(field.width)});
        }
    }
    return tableOf(
        {{Tr::tr("Kind")}, {Tr::tr("Signal")}, {Tr::tr("First bit"), true}, {Tr::tr("Bits"), true}},
        std::move(rows), std::identity());
}

Table slavesTable(const plan::Plan& plan)
{
    std::vector<Row> rows;
    rows.reserve(plan.slaves.size());
    for (const fsoe::SlaveSettings& slave : plan.slaves) {
        rows.push_back({{slave.name},
                        unlessZero(slave.connectionId, {}),
                        unlessZero(slave.address, {}),
                        unlessZero(slave.watchdogMs().value_or(0), {}),
                        stateOfSlave(slave),
                        {QStringLiteral("%1 / %2").arg(slave.module.pduSizes.a).arg(slave.module.pduSizes.b)},
                        {slave.source}});
    }
    return tableOf({{Tr::tr("Slave")},
                    {Tr::tr("Connection id"), true},
                    {Tr::tr("Address"), true},
                    {Tr::tr("Watchdog time, ms"), true},
                    {Tr::tr("State")},
                    {Tr::tr("PDUs")},
                    {Tr::tr("Module")}},
                   std::move(rows), std::identity());
}

std::vector<Block> slaveBlocks(const plan::Plan& plan)
{
    std::vector<Block> blocks{Heading{Tr::tr("FSoE slaves")}, slavesTable(plan)};
    for (const fsoe::SlaveSettings& slave : plan.slaves) {
        blocks.emplace_back(Heading{slave.name, 2});
        blocks.emplace_back(Definitions{slave.values()});
        if (const auto block = slave.parameterBlock()) {
            blocks.emplace_back(HexListing{Tr::tr("Parameter block"), *block, block->size()});
        }
    }
    return plan.slaves.empty() ? std::vector<Block>() : blocks;
}

Result<plan::ChainPart> withMeasuredCycle(plan::ChainPart part, const Summary* summary)
{
    const QString wanted = part.order["channel"];
    if (wanted.isEmpty()) {
        return part;
    }
    const int id = wanted.toInt();
    const std::int64_t cycle = summary != nullptr && id >= 1 && id <= std::ssize(summary->channels)
                                   ? summary->channel(id).counters.value("cycle_us")
                                   : 0;
    if (cycle == 0) {
        return failure(Tr::tr("channel %1 has no measured cycle; choose a PROFINET or EtherCAT channel of "
                              "the project's analysis")
                           .arg(wanted.left(20)));
    }
    part.order.values.erase("channel");
    part.order.values[part.time("delay") ? "cycle" : "delay"] = numberText(static_cast<double>(cycle) / 1000);
    return part;
}

Banner timingBanner(const plan::SafetyFunction& function, const Result<plan::ResponseTime>& result)
{
    if (!result) {
        return {Tone::Unknown, Tr::tr("Not checked: the chain is not complete"), result.error().message};
    }
    QStringList details{function.required > Duration()
                            ? Tr::tr("Required: %1.").arg(durationText(function.required))
                            : Tr::tr("No required time is given.")};
    for (const Finding& finding : result->findings) {
        details << describe(finding).title + u'.';
    }
    details.removeDuplicates();
    return {std::max(toneOf(result->verdict), worstTone(result->findings)),
            Tr::tr("%1: %2 responds within %3")
                .arg(verdictText(result->verdict), function.name, durationText(result->total)),
            details.join(u' ')};
}

Table chainTable(const plan::SafetyFunction& function)
{
    std::vector<Column> columns{{Tr::tr("Part")},
                                {Tr::tr("Delay"), true},
                                {Tr::tr("Watchdog time")},
                                {Tr::tr("Under one fault"), true},
                                {Tr::tr("Acknowledgement"), true},
                                {Tr::tr("Cycle"), true}};
    columns.resize(function.isFsoe ? 3 : columns.size());
    return tableOf(columns, function.parts, [count = columns.size()](const plan::ChainPart& part) {
        const auto cell = [&](const char* key) {
            return part.time(key) ? durationCell(*part.time(key)) : Cell();
        };
        Row row{{part.title()},
                part.time("delay") ? cell("delay") : Cell{Tr::tr("missing"), {}, Tone::Warning},
                part.order["module"].isEmpty() ? cell("watchdog") : Cell{part.order["module"]},
                cell("fault"),
                cell("ack"),
                cell("cycle")};
        row.resize(count);
        return row;
    });
}

Table watchdogsTable(const plan::ResponseTime& result)
{
    return tableOf({{Tr::tr("Watchdog of")}, {Tr::tr("Least"), true}, {Tr::tr("Set"), true}},
                   result.watchdogs, [](const plan::ResponseTime::Watchdog& one) {
                       return Row{{one.part},
                                  durationCell(one.least),
                                  one.set ? durationCell(*one.set)
                                          : Cell{Tr::tr("not given; the least is used")}};
                   });
}

std::vector<Block> timingBlocks(const plan::Plan& plan, bool& hasErrors)
{
    std::vector<Block> blocks{Heading{Tr::tr("Response times")}};
    for (const plan::SafetyFunction& function : plan.functions) {
        const auto result = responseTimeOf(function, plan);
        blocks.emplace_back(Heading{function.name + (function.isFsoe ? " (FSoE)" : " (PROFIsafe)"), 2});
        blocks.emplace_back(timingBanner(function, result));
        blocks.emplace_back(chainTable(function));
        if (!result) {
            continue;
        }
        hasErrors = hasErrors || hasError(result->findings);
        blocks.emplace_back(TimeBar{result->shares, function.required});
        blocks.emplace_back(watchdogsTable(*result));
        for (const Finding& finding : result->findings) {
            blocks.emplace_back(Paragraph{findingHeading(finding) + ". " + describe(finding).seen + u' ' +
                                          describe(finding).expected});
        }
    }
    return plan.functions.empty() ? std::vector<Block>() : blocks;
}

} // namespace busproof
