#include "traffic/traffic_filter.h"

#include "capture/packet_decoder.h"
#include "traffic/packet_view.h"

#include <QRegularExpression>

#include <algorithm>

namespace busproof {
namespace {

/// What a user may type, and the fact that it asks for.
constexpr auto filterKeys = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"packet", "packet"},
    {"channel", "channel"},
    {"port", "port"},
    {"type", "type"},
    {"cause", "cause"},
    {"ca", "station"},
    {"unit", "station"},
    {"address", "address"},
    {"ioa", "address"},
    {"function", "function"},
    {"transaction", "transaction"},
});

std::vector<FrameFact> factsOf(const StoredPacket& packet)
{
    std::vector<FrameFact> facts{{"packet", packet.at.packet}, {"channel", packet.channel}};
    if (const DecodedPacket decoded = decodePacket(packet.linkType, packet.bytes);
        decoded.depth == DecodedPacket::Depth::Tcp || decoded.datagram) {
        facts.push_back({"port", decoded.segment.source.port});
        facts.push_back({"port", decoded.segment.destination.port});
    }
    for (const StoredFrame& frame : packet.frames) {
        facts.push_back({"channel", frame.channel});
        if (frame.protocol->facts != nullptr) {
            std::ranges::copy(frame.protocol->facts(frame.bytes, frame.sender), std::back_inserter(facts));
        }
    }
    return facts;
}

} // namespace

Result<TrafficFilter> TrafficFilter::parse(const QString& text)
{
    // People put spaces around "=", and some double it.
    static const QRegularExpression terms(QStringLiteral(R"(-?"[^"]*"?|[^\s=]+\s*=+\s*\S*|\S+)"));
    TrafficFilter filter;
    for (const QRegularExpressionMatch& match : terms.globalMatch(text)) {
        auto term = parseTerm(match.captured());
        if (!term) {
            return failure(term.error());
        }
        filter.m_terms.push_back(std::move(*term));
    }
    std::ranges::stable_partition(filter.m_terms, [](const Term& term) { return !term.key.empty(); });
    return filter;
}

Result<TrafficFilter::Term> TrafficFilter::parseTerm(QString text)
{
    Term term{.negated = text.size() > 1 && text.startsWith(u'-')};
    text = text.mid(term.negated ? 1 : 0);
    if (text.startsWith(u'"') || !text.contains(u'=')) {
        term.word = text.remove(u'"');
        return term;
    }
    QString name = text.section(u'=', 0, 0).trimmed().toLower();
    if (name.endsWith(u'!')) {
        name.chop(1);
        term.negated = !term.negated;
    }
    QStringList names;
    for (const auto& [typed, fact] : filterKeys) {
        names << qString(typed);
        term.key = names.back() == name ? fact : term.key;
    }
    if (term.key.empty()) {
        return failure(Tr::tr("\"%1\" is no filter field; use one of %2").arg(name, names.join(", ")));
    }
    for (const QString& part : text.section(u'=', -1).split(u',')) {
        bool firstIsNumber = false;
        bool lastIsNumber = false;
        term.spans.push_back({part.section("..", 0, 0).toLongLong(&firstIsNumber),
                              part.section("..", -1).toLongLong(&lastIsNumber)});
        if (!firstIsNumber || !lastIsNumber) {
            return failure(
                Tr::tr("%1 needs a number, a list such as 6,7 or a range such as 100..199").arg(name));
        }
    }
    return term;
}

bool TrafficFilter::Term::isMetBy(std::span<const FrameFact> facts) const
{
    return std::ranges::any_of(facts, [&](const FrameFact& fact) {
        return fact.key == key && std::ranges::any_of(spans, [&](Span span) {
                   return span.first < fact.first + fact.count && span.last >= fact.first;
               });
    });
}

bool TrafficFilter::matches(const StoredPacket& packet) const
{
    std::vector<FrameFact> facts;
    Row row;
    return std::ranges::all_of(m_terms, [&](const Term& term) {
        if (!term.key.empty()) {
            facts = facts.empty() ? factsOf(packet) : std::move(facts);
            return term.isMetBy(facts) != term.negated;
        }
        row = row.empty() ? trafficRow(packet) : std::move(row);
        return containsWord(row, term.word) != term.negated;
    });
}

} // namespace busproof
