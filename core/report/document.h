// A report as data, independent of the format that it is written in. All text in it is plain text.
#pragma once

#include "report/chart.h"
#include "tables/table.h"

#include <variant>

namespace busproof {

struct Heading {
    QString text;
    int level = 1;
    Tone tone = Tone::Plain;
};

struct Paragraph {
    QString text;
};

struct Banner {
    Tone tone = Tone::Plain;
    QString headline;
    QString detail;
};

struct Definitions {
    std::vector<std::pair<QString, QString>> entries;
};

/// Octets, under a line that says what they are.
struct HexListing {
    QString caption;
    ByteBuffer bytes;
    std::size_t mostShown = 0;
};

using Block = std::variant<Heading, Paragraph, Banner, Definitions, Table, Chart, Timeline, HexListing>;

struct Document {
    QString title;
    std::vector<Block> blocks;
};

} // namespace busproof
