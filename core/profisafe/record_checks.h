// Judges an F-parameter record by itself, and against the configured one.
#pragma once

#include "base/finding.h"
#include "profisafe/f_record.h"

namespace busproof::profisafe {

/// What is doubtful in a record whose values are each allowed. `module` names it in the findings.
std::vector<Finding> checkRecord(const FRecord& record, const QString& module);

/// Its CRC1 and, with `configured`, each difference.
std::vector<Finding> checkReceived(const ReceivedRecord& received, const FRecord* configured = nullptr);

} // namespace busproof::profisafe
