// Which report is wanted, and of what.
#pragma once

#include "base/order.h"

#include <set>

namespace busproof {

struct ReportSection {
    const char* key;
    Phrase title;
    bool isInCommissioning;
    bool isInOperations;
};

std::span<const ReportSection> reportSections();
QStringList reportSectionKeys();

struct ReportChoice {
    /// "commissioning" or "operations"; lists with commas, which may be empty.
    static Result<ReportChoice> parse(const QString& kind, const QString& sections, const QString& channels);

    bool has(std::string_view section) const;
    bool hasChannel(int id) const { return channels.empty() || id == 0 || channels.contains(id); }

    bool isOperations = false;
    std::optional<QStringList> sections; ///< Nothing for those of its kind.
    std::set<int> channels;              ///< Empty for all.
    QString from;                        ///< As parsePeriod() takes them.
    QString to;
};

} // namespace busproof
