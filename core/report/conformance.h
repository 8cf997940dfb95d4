// A channel's form, with a verdict on each line.
#pragma once

#include "analysis/diagnosis.h"
#include "report/document.h"
#include "report/report_choice.h"

class QJsonObject;

namespace busproof {

struct FormLine {
    std::string key; ///< A setting's, or "cell.45.6", "value.88.2049", "command.88.1".
    QString title;
    QString agreed;
    Verdict verdict = Verdict::NotChecked;
    PacketNumber packet = 0; ///< Of the first breach; for a signal, its last.
    bool isSignal = false;
    bool canBeHeard = true; ///< If not, no capture could put it to the test.

    QString verdictText() const;
};

struct Conformance {
    Conformance(const Summary& summary, const ChannelDiagnosis& diagnosis, const form::Agreement& agreement);

    Banner banner() const;

    int channel = 0;
    std::vector<FormLine> lines;
};

/// For each channel that was held to a form.
std::vector<Conformance> conformanceOf(const Summary& summary, const Diagnosis& diagnosis);
Table conformanceTable(std::vector<FormLine> lines);
QJsonObject conformanceJson(const Conformance& held);
std::vector<Block> conformanceBlocks(const Summary& summary, const Diagnosis& diagnosis,
                                     const ReportChoice& choice);

} // namespace busproof
