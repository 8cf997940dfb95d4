// A finding is data. Its words come from the catalogue when it is shown (finding_text.h).
#pragma once

#include "base/text.h"
#include "base/timestamp.h"

#include <concepts>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace busproof {

enum class Severity : std::uint8_t { Info, Warning, Error };

std::string_view severityKey(Severity severity);
Severity severityFromKey(std::string_view key);
QString severityText(Severity severity);

/// An entry of the catalogue. Its phrases name values as {name}, {name:duration} or {name:phrase}.
struct FindingKind {
    std::string_view code;
    std::string_view reason; ///< Tells apart the entries of one code. Projects store it: never rename.
    Severity severity;
    Phrase title;
    Phrase seen;
    Phrase expected;
    Phrase cause;
    Phrase check;
};

struct FindingValue {
    FindingValue(std::string_view key, std::integral auto number)
        : name(key), value(static_cast<std::int64_t>(number))
    {}
    FindingValue(std::string_view key, Duration duration) : name(key), value(toSeconds(duration)) {}
    FindingValue(std::string_view key, std::string_view text) : name(key), value(std::string(text)) {}
    FindingValue(std::string_view key, Phrase phrase) : FindingValue(key, std::string_view(phrase.source)) {}

    FindingValue(std::string_view key, const QString& text) : name(key), value(text.toStdString()) {}
    FindingValue(std::string_view key, const char* text) : FindingValue(key, std::string_view(text)) {}

    std::string name;
    std::variant<std::int64_t, double, std::string> value; ///< A double is a duration in seconds.
};

/// One occurrence, as a monitor reports it.
struct Observation {
    const FindingKind* kind = nullptr;
    Moment at;
    std::vector<FindingValue> values;
    std::uint64_t subject = 0;        ///< Occurrences of one kind and subject fold into one finding.
    PacketNumber related = 0;         ///< A second packet of the proof, such as the request.
    std::optional<Severity> severity; ///< Replaces the catalogue's.
};

struct Finding {
    std::string code;
    std::string reason;
    Severity severity = Severity::Info;
    int channel = 0; ///< 0 if it concerns the capture as a whole.
    Moment first;
    Moment last;
    std::int64_t count = 0;
    std::vector<FindingValue> values;   ///< Of the first occurrence.
    std::vector<PacketNumber> evidence; ///< Ascending.

    /// A station's own finding has a time but no packet.
    bool hasTime() const { return first.packet != 0 || first.time != Timestamp(); }
    /// Such a finding says what could not be seen, and nothing against a device.
    bool concernsCapture() const { return code.starts_with("capture."); }
};

/// A finding about a paper, which has no channel, packet or time.
Finding paperFinding(const FindingKind* kind, std::vector<FindingValue> values);

bool hasError(std::span<const Finding> findings);

} // namespace busproof
