#include "demo/demo_papers.h"

#include "form/presets.h"
#include "gsd/esi_reader.h"
#include "profisafe/ipar_server.h"
#include "store/form_store.h"
#include "store/handover_store.h"
#include "store/plan_store.h"

#include <QFileInfo>

#include <numeric>

namespace busproof::demo {
namespace {

plan::SafetyFunction functionOf(const QString& name, bool isFsoe, int requiredMs, const QStringList& parts)
{
    plan::SafetyFunction function{name, isFsoe, std::chrono::milliseconds(requiredMs)};
    for (const QString& part : parts) {
        function.parts.push_back(plan::ChainPart::parse(part).value());
    }
    return function;
}

Result<> addSafetyDevices(plan::Plan& made, std::uint32_t iParCrc)
{
    const auto gsdml = plan::openLibraryFile(":/demo/light-curtain.xml");
    Result<> done = gsdml.map([](const plan::SharedFile&) {});
    for (const std::uint32_t slot : {1, 2}) {
        done = done.and_then([&] { return made.add({"light-curtain", slot, 1}, *gsdml, "field"); })
                   .and_then([&](const plan::Place& place) {
                       return made.set(place, {QStringLiteral("F_Dest_Add=%1").arg(9 + slot),
                                               QStringLiteral("F_iPar_CRC=%1").arg(iParCrc)});
                   });
    }
    made.functions = {
        functionOf(Tr::tr("Light curtain stops the pump"), false, 200,
                   {"sensor 12", "input 8 ack=8", "bus 4 module=light-curtain/1/1", "logic 24 ack=16",
                    "bus 4 module=light-curtain/2/1", "output 8 ack=8", "actuator 60"}),
        functionOf(
            Tr::tr("Emergency stop of the drive"), true, 300,
            {"sensor 5", "input 4", "bus 4", "logic 10", "bus 4 module=drive", "output 3", "actuator 20"})};
    return done.and_then([] { return gsd::openEsi(":/demo/drive.xml"); })
        .and_then([](const gsd::EsiFile& file) { return file.slaveOf("0x100", "drive"); })
        .and_then([&](const fsoe::SlaveSettings& slave) { return made.addSlave(slave); })
        .and_then(
            [&] { return made.setSlave("drive", {"connection_id=1", "address=0x11", "Ramp time=0xBB"}); });
}

} // namespace

Result<Papers> writePapers(const QString& project)
{
    if (QFileInfo(project).size() > 0) {
        return failure(project, Tr::tr("exists already; the demo plant needs a project of its own"));
    }
    Papers papers{form::presetForm("example").value(), {}, ByteBuffer(256)};
    std::iota(papers.iParameters.begin(), papers.iParameters.end(), 0);
    // Short timers, so that a cut link shows while the user is still looking.
    for (const auto& [timer, seconds] : {std::pair{"t1", "5"}, {"t2", "2"}, {"t3", "6"}}) {
        if (const auto set = papers.form.set(timer, seconds); !set) {
            return failure(set.error());
        }
    }
    return editPlan(project,
                    [&](plan::Plan& made) {
                        return addSafetyDevices(made, profisafe::IParDevice::signatureOf(papers.iParameters));
                    })
        .and_then([&](const plan::Plan& made) {
            papers.lightCurtain = made.modules.front().record;
            return saveForm(project, papers.form);
        })
        .and_then([&] { return saveParticulars(project, {{"plant", Tr::tr("Demo plant")}}); })
        .map([&] { return papers; });
}

} // namespace busproof::demo
