#include "analysis/finding_log.h"

#include "analysis/analysis_limits.h"
#include "base/catalogue/capture_findings.h"

#include <algorithm>

namespace busproof {
namespace {

constexpr std::size_t mostEvidence = 6;
constexpr std::uint64_t allOtherSubjects = ~std::uint64_t{0};

void addEvidence(Finding& finding, PacketNumber packet, bool isOfFirst)
{
    const auto place = std::ranges::lower_bound(finding.evidence, packet);
    if (packet != 0 && (place == finding.evidence.end() || *place != packet) &&
        (isOfFirst || finding.evidence.size() < mostEvidence)) {
        finding.evidence.insert(place, packet);
    }
}

} // namespace

void FindingLog::add(int channel, Observation observation)
{
    const auto known = m_index.find({channel, observation.kind});
    if (known != m_index.end() && !known->second.contains(observation.subject) &&
        known->second.size() >= limits::subjectsPerKind) {
        observation.subject = allOtherSubjects;
    }
    const bool isNew = known == m_index.end() || !known->second.contains(observation.subject);
    // An error's first occurrence is always kept, or the verdict could be wrong.
    const bool isFirstError = known == m_index.end() && observation.kind->severity == Severity::Error;
    if (isNew && !isFirstError && m_findings.size() >= limits::findings) {
        addLimit(limits::findings, Tr::phrase("different findings"), observation.at);
    } else {
        fold(channel, std::move(observation));
    }
}

void FindingLog::addLimit(std::size_t limit, Phrase what, Moment at)
{
    fold(0, {captureFinding("limit"), at, {{"limit", limit}, {"what", what}}, limit});
}

void FindingLog::fold(int channel, Observation observation)
{
    if (listener) {
        listener(channel, observation);
    }
    const FindingKind& kind = *observation.kind;
    const auto [place, isNew] = m_index[{channel, &kind}].try_emplace(observation.subject, m_findings.size());
    if (isNew) {
        m_findings.push_back({std::string(kind.code), std::string(kind.reason),
                              observation.severity.value_or(kind.severity), channel});
    }
    Finding& finding = m_findings[place->second];
    // A time-out is known only later, so observations do not arrive in packet order.
    const bool isFirst = isNew || observation.at.packet < finding.first.packet;
    if (isFirst) {
        finding.first = observation.at;
        finding.values = std::move(observation.values);
        finding.evidence.resize(std::min(finding.evidence.size(), mostEvidence - 2));
    }
    if (isNew || observation.at.packet > finding.last.packet) {
        finding.last = observation.at;
    }
    ++finding.count;
    addEvidence(finding, observation.at.packet, isFirst);
    addEvidence(finding, observation.related, isFirst);
}

std::vector<Finding> FindingLog::findings() const
{
    std::vector<Finding> sorted = m_findings;
    std::ranges::stable_sort(sorted, [](const Finding& left, const Finding& right) {
        return std::tie(right.severity, left.first.packet) < std::tie(left.severity, right.first.packet);
    });
    return sorted;
}

} // namespace busproof
