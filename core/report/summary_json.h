// A summary as the JSON of `busproof analyze --json`. Its keys are promised: add, never rename.
#pragma once

#include "analysis/summary.h"

class QIODevice;
class QJsonObject;

namespace busproof {

QJsonObject findingJson(const Finding& finding);
QJsonObject alarmJson(const Alarm& alarm);
void writeSummaryJson(QIODevice& output, const Summary& summary, QJsonObject furtherKeys);

} // namespace busproof
