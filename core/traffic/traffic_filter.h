// The Traffic filter: words to find, and numbers to compare. A packet must meet every term.
#pragma once

#include "base/result.h"
#include "store/traffic_store.h"

namespace busproof {

class TrafficFilter {
public:
    /// `startdt`, `"float value"`, `type=36`, `address=100..199`, `cause=6,7`; a leading `-` negates a term.
    static Result<TrafficFilter> parse(const QString& text);

    bool isEmpty() const { return m_terms.empty(); }
    bool matches(const StoredPacket& packet) const;

private:
    struct Span {
        std::int64_t first = 0;
        std::int64_t last = 0;
    };
    struct Term {
        bool negated = false;
        QString word;
        std::string_view key; ///< Empty for a word.
        std::vector<Span> spans;

        bool isMetBy(std::span<const FrameFact> facts) const;
    };

    static Result<Term> parseTerm(QString text);

    std::vector<Term> m_terms; ///< Numbers first, as they are the cheaper.
};

} // namespace busproof
