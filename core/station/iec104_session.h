// A live IEC 104 master for any number of outstations, or a live outstation.
#pragma once

#include "station/meter_bank.h"
#include "station/session.h"
#include "telecontrol/outstation.h"

namespace busproof::station {

inline constexpr std::uint16_t iec104Port = 2404;

struct MasterSetup {
    QStringList outstations; ///< Each "HOST:PORT", with its standby addresses after commas.
    /// Each goes to the outstation that it names; one that names none, or the only one, to all others.
    std::vector<form::SharedAgreement> forms;
    std::uint16_t commonAddress = 1; ///< Without a form.
    bool isTolerant = false;
    std::optional<Duration> interrogationPeriod;
    RecordOptions record;
};

struct OutstationSetup {
    form::SharedAgreement form;
    QString listen;
    QStringList groups;  ///< Each a redundancy group's IP addresses, with commas.
    QStringList allowed; ///< IP addresses, or "form" for the form's masters.
    bool isInterrogationFirst = false;
    QString queue; ///< A file, "memory", or empty for the usual file.
    RecordOptions record;
    PollSetup meters; ///< With any devices, it is a gateway.
};

Result<std::unique_ptr<Session>> makeMasterSession(const MasterSetup& setup);
Result<std::unique_ptr<Session>> makeOutstationSession(const OutstationSetup& setup);

StationProtocol iec104Spoken();

} // namespace busproof::station
