// The files that users bring, and the texts that they type.
#include "base/finding_text.h"
#include "base/network.h"
#include "form/form_checks.h"
#include "form/form_diff.h"
#include "form/form_file.h"
#include "form/signal_table.h"
#include "fsoe/placement.h"
#include "fuzz/fuzz_target.h"
#include "gsd/description_edit.h"
#include "gsd/esi_reader.h"
#include "meter/map_file.h"
#include "meter/map_table.h"
#include "plan/plan_checks.h"
#include "plan/plan_table.h"
#include "profisafe/placement.h"
#include "report/html_writer.h"
#include "report/operations_tables.h"
#include "report/plan_report.h"
#include "support/devices.h"
#include "support/live_rig.h"
#include "support/test_main.h"
#include "telecontrol/plant_orders.h"
#include "telecontrol/request_orders.h"
#include "traffic/traffic_filter.h"

#include <QJsonObject>

namespace busproof::test {
namespace {

void demand(bool isKept, const char* promise)
{
    if (!isKept) {
        throw std::logic_error(promise);
    }
}

/// Hands on what was read.
template <typename Value, typename Use>
bool wasRead(const Result<Value>& read, const Use& use)
{
    demand(read || read.error().message.contains("input"), "an error names the file");
    return read.map(use).has_value();
}

bool runDeviceFile(const QByteArray& input)
{
    return wasRead(plan::readLibraryFile("input", input), [&](const plan::SharedFile& file) {
        plan::Plan made;
        for (std::uint32_t slot = 0; const gsd::ModuleRef& ref : gsd::safetyModulesOf(file->devices)) {
            if (++slot < 4) {
                std::ignore = made.add({"station", slot}, file, ref.module().id);
                std::ignore = gsd::editedModule(ref.module(), {{{profisafe::FParameter::WdTime, "77"}}})
                                  .and_then([&](const profisafe::SafetyModule& edited) {
                                      return gsd::editedFile(input, ref, edited);
                                  });
            }
        }
        const plan::PlanChecks checks(made);
        toHtml({{}, planBlocks(made, checks)});
    });
}

bool runEsi(const QByteArray& input)
{
    return wasRead(gsd::readEsi("input", input), [](const gsd::EsiFile& file) {
        for (const fsoe::ModuleDescription& module : file.modules) {
            if (auto slave = file.slaveOf(module.id, "slave")) {
                for (const QString& key : slave->missing()) {
                    std::ignore = slave->set(key, "1");
                }
                const auto stored = fsoe::SlaveSettings::fromJson(slave->toJson());
                demand(stored && stored->parameterBlock() == slave->parameterBlock(),
                       "a slave that is stored opens again");
            }
        }
    });
}

bool runForm(const QByteArray& input)
{
    static const form::AgreementForm example = liveForm();
    return wasRead(form::parseForm("input", input), [](const form::AgreementForm& read) {
        const QByteArray saved = form::formJson(read);
        demand(form::parseForm("saved", saved).map(form::formJson) == saved,
               "a form that is saved opens unchanged");
        std::ranges::for_each(form::checkForm(read), [](const Finding& finding) { describe(finding); });
        form::checkTogether(example, read);
        form::differencesBetween(example, read);
        const form::Agreement ready(read);
    });
}

void useMap(const meter::DeviceMap& map)
{
    const auto again = meter::parseMap("saved", meter::mapJson(map));
    demand(again && again->entries == map.entries, "a map that is saved opens unchanged");
    std::vector<qsizetype> all(map.entries.size());
    std::iota(all.begin(), all.end(), 0);
    meter::planReads(map, all);
}

bool runTable(const QByteArray& input)
{
    static const plan::Plan example = examplePlan();
    return wasRead(readSheets(scratchFileWith(input, "input")), [](const std::vector<Sheet>& sheets) {
        const form::SignalImport signalList("input", sheets, {});
        wasRead(meter::importMap("input", sheets, nullptr), useMap);
        plan::Plan changed = example;
        std::ignore = plan::importTable(changed, "input", sheets);
    });
}

QByteArrayList tableSeeds()
{
    QByteArrayList seeds;
    meter::DeviceMap map = valueOf(meter::loadMap("simulator"));
    map.entries.resize(6);
    for (const Table& table : {form::signalsTable(liveForm().signalList), meter::mapTable(map),
                               plan::exportTable(examplePlan())}) {
        for (const char* name : {"seed.csv", "seed.xlsx"}) {
            const QString path = scratchFileWith({}, name);
            valueOf(writeTable(path, table));
            seeds << contentOf(path);
        }
    }
    return seeds;
}

/// A changed archive fails its checksum, so the fuzzer gets the sheet's XML, and this packs it.
bool runWorksheet(const QByteArray& input)
{
    return runTable(
        zipOf({{"xl/workbook.xml",
                R"(<workbook xmlns:r="r"><sheets><sheet name="A" r:id="1"/></sheets></workbook>)"},
               {"xl/_rels/workbook.xml.rels",
                R"(<Relationships><Relationship Id="1" Target="worksheets/sheet1.xml"/></Relationships>)"},
               {"xl/sharedStrings.xml",
                "<sst><si><t>Address</t></si><si><r><t>Na</t></r><r><t>me</t></r></si></sst>"},
               {"xl/worksheets/sheet1.xml", input}}));
}

bool runTyped(const QByteArray& input)
{
    static const form::AgreementForm agreed = liveForm();
    const QString text = QString::fromUtf8(input);
    meter::DeviceMap map = valueOf(meter::loadMap("aet"));
    const std::array isTaken{
        profisafe::parseRecord(text).has_value(),
        profisafe::Placement::parseAll(text).has_value(),
        fsoe::Placement::parseAll(text).has_value(),
        iec104::LinkParameters::parse(text).has_value(),
        plan::ChainPart::parse(text).has_value(),
        TrafficFilter::parse(text).has_value(),
        NetworkAddress::parse(text, 1).has_value(),
        parsePeriod(text, {}, {Timestamp(), Timestamp(std::chrono::years(100))}).has_value(),
        meter::applyChange(map, text).has_value()};
    std::vector<const Verb*> verbs;
    for (const auto table : {telecontrol::requestVerbs(), telecontrol::plantVerbs()}) {
        for (const Verb& verb : table) {
            // The fuzzer must not name files to write.
            if (std::string_view(verb.key) != "file") {
                verbs.push_back(&verb);
            }
        }
    }
    const auto order = Order::parse(text, verbs);
    if (order) {
        LiveRig rig(agreed);
        rig.startOutstation();
        rig.startMaster();
        const bool isRequest =
            std::ranges::count(telecontrol::requestVerbs(), order->verb->key, &Verb::key) > 0;
        (isRequest ? static_cast<telecontrol::Role&>(*rig.master) : *rig.outstation)
            .carryOut(*order, [](const Result<QString>&) {});
        rig.network.runFor(std::chrono::seconds(1));
    }
    return order || std::ranges::count(isTaken, true) > 0;
}

} // namespace

std::vector<FuzzTarget> fileTargets()
{
    return {
        {"gsd", runDeviceFile, [] { return QByteArrayList{exampleGsd(), zipOf({{"a.gsd", exampleGsd()}})}; }},
        {"gsdml", runDeviceFile,
         [] {
             return QByteArrayList{exampleGsdml(),
                                   contentOf(examplePath("../../resources/demo/light-curtain.xml"))};
         }},
        {"esi", runEsi,
         [] { return QByteArrayList{contentOf(examplePath("../../resources/demo/drive.xml"))}; }},
        {"form", runForm, [] { return QByteArrayList{form::formJson(liveForm()), form::formJson({})}; }},
        {"map", [](const QByteArray& input) { return wasRead(meter::parseMap("input", input), useMap); },
         [] { return QByteArrayList{meter::mapJson(valueOf(meter::loadMap("simulator")))}; }},
        {"table", runTable, tableSeeds},
        {"worksheet", runWorksheet,
         [] {
             return QByteArrayList{
                 R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="C1" t="s"><v>1</v></c></row>)"
                 R"(<row r="3"><c r="A3"><v>1.5E3</v></c><c t="inlineStr"><is><t>a_x000D_</t></is></c><c t="b"><f>1</f><v>1</v></c></row></sheetData></worksheet>)"};
         }},
        {"typed", runTyped,
         [] {
             return QByteArrayList{
                 "08 48 00 01 00 01 00 28 00 00 00 00 16 ED",
                 "offset=19,length=12,crc1=0x22FF,from=host,watchdog=100,crc=32,mac=02:00:00:00:00:01",
                 "master=0x10003,out=6,slave=0x10028,in=6",
                 "k=12,w=8,t1=15,t2=10,t3=20",
                 "bus 4 watchdog=100",
                 "-type=30,31 address=100..199 \"a b\"",
                 "[::1]:2404",
                 "2026-01-02 03:04:05",
                 "U*.scale=57.7/5000",
                 "command 88/1 on pulse=short",
                 "command 88/513 250",
                 "set 88/2049 1.5",
                 "read 88/2049"};
         }},
    };
}

} // namespace busproof::test
