// The acceptance test over real sockets, and its result for people and programs.
#pragma once

#include "report/document.h"
#include "telecontrol/acceptance.h"

class QJsonObject;

namespace busproof::station {

struct AcceptanceSetup {
    QString outstation;
    form::SharedAgreement form;
    QStringList operations; ///< Each "POINT=VALUE".
    QStringList only;
    QString frameFile; ///< For all its frames, as pcapng.
};

/// What each operation would do, in words.
Result<QStringList> operationTexts(const AcceptanceSetup& setup);

Result<telecontrol::AcceptanceResult>
runAcceptance(const AcceptanceSetup& setup, const Progress& progress = {},
              const std::function<void(const telecontrol::CaseResult&)>& onCase = {});

Banner acceptanceBanner(const telecontrol::AcceptanceResult& result);
Table casesTable(std::vector<telecontrol::CaseResult> cases);
Table caseFramesTable(std::vector<telecontrol::ProbeFrame> frames);
Document acceptanceDocument(const telecontrol::AcceptanceResult& result, const form::AgreementForm& form);
QJsonObject acceptanceJson(const telecontrol::AcceptanceResult& result);

} // namespace busproof::station
