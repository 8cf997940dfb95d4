// Puts a finding into words, in the user's language.
#pragma once

#include "base/finding.h"

class QJsonObject;

namespace busproof {

struct FindingText {
    QString title;
    QString seen;
    QString expected;
    QString cause;
    QString check;

    /// The four explanations, each under its heading.
    std::vector<std::pair<QString, QString>> sections() const;
};

/// Every entry of the catalogue, in the order of the manual.
std::vector<const FindingKind*> findingCatalogue();

FindingText describe(const Finding& finding);

/// "Error: Malformed frame (iec104.malformed)"
QString findingHeading(const Finding& finding);

/// A finding's values as projects and JSON output hold them.
QJsonObject toJson(const std::vector<FindingValue>& values);
std::vector<FindingValue> findingValuesFromJson(const QJsonObject& json);

} // namespace busproof
