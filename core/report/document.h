// A report as data, independent of the format that it is written in. All text in it is plain text.
#pragma once

#include "report/chart.h"
#include "tables/table.h"

#include <QStringList>

#include <variant>

namespace busproof {

struct Heading {
    QString text;
    int level = 1;
    Tone tone = Tone::Plain;
    bool opensPage = false;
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

    /// 32 octets to a line, after their offset.
    QString lines() const;
};

/// A line to sign on above each caption.
struct SignatureLines {
    QStringList captions;
};

using Block = std::variant<Heading, Paragraph, Banner, Definitions, Table, Chart, Timeline, TimeBar,
                           HexListing, SignatureLines>;

struct Document {
    QString title;
    std::vector<Block> blocks;
};

} // namespace busproof
