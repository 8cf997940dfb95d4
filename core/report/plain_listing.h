// Findings, facts and tables as plain text for a terminal.
#pragma once

#include "base/finding.h"
#include "tables/table.h"

namespace busproof {

/// With all its explanations, after an empty line. `place` may be empty.
QString findingListing(const Finding& finding, const QString& place = {});
QString findingsListing(std::span<const Finding> findings);

QString factsListing(const std::vector<std::pair<QString, QString>>& facts, int indent = 0);
QString tableListing(const Table& table, int indent = 0);

} // namespace busproof
