// A small plant in simulated time, whose packets pass through a real watch: a pumping station on IEC 104 that
// is fed by a Modbus meter, a light curtain on PROFIsafe, a drive on FSoE, and a duplicated bus. It opens no
// socket.
#pragma once

#include "base/keyed_names.h"
#include "store/summary_store.h"

namespace busproof::demo {

enum class Fault : std::uint8_t { CutLink, LoopBus, CorruptPdu, UnagreedSignal, ReplaceDevice };

inline constexpr KeyedNames<Fault, 5> faults{{{
    {"cut", Tr::phrase("Cut the pumping station's link for 30 s")},
    {"loop", Tr::phrase("Loop bus A for 5 s")},
    {"corrupt", Tr::phrase("Corrupt a PDU of the light curtain and of the drive")},
    {"signal", Tr::phrase("Send a signal that was not agreed")},
    {"replace", Tr::phrase("Replace the light curtain")},
}}};

class DemoPlant {
public:
    using AlarmListener = std::function<void(const Alarm&)>;

    /// Makes the project.
    static Result<std::unique_ptr<DemoPlant>> start(const QString& project, Timestamp now,
                                                    AlarmListener onAlarm = {});

    virtual ~DemoPlant() = default;
    /// Each is mended again after a while, as someone on site would.
    virtual void plant(Fault fault) = 0;
    /// Then stores what was seen.
    virtual void run(Duration duration) = 0;
    virtual Timestamp now() const = 0;
    virtual Result<StoredAnalysis> finish() = 0;
};

} // namespace busproof::demo
