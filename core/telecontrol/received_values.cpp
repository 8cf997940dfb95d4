#include "telecontrol/received_values.h"

#include "base/catalogue/station_findings.h"
#include "iec104/causes.h"

#include <algorithm>

namespace busproof::telecontrol {

namespace {

constexpr std::size_t mostReceivedPoints = 500'000;

bool isChange(const Reading& before, const Reading& now)
{
    return before.value != now.value && ((before.quality | now.quality) & iec104::quality::invalid) == 0;
}

} // namespace

void reportDropped(const Context& context, const iec104::AsduHeader& header, const NetworkAddress& peer,
                   Phrase why)
{
    context.journal.finding({stationFinding("dropped"),
                             {},
                             {{"peer", peer.text()},
                              {"type", header.type},
                              {"cause", header.cause},
                              {"common_address", header.commonAddress},
                              {"why", why}},
                             qHash(peer.host + why.source, header.commonAddress)});
}

Reading ReceivedPoint::reading() const
{
    Reading decoded = iec104::readingOf(*type, {at.address, elements});
    decoded.type = type->id;
    decoded.cause = cause;
    return decoded;
}

ReceivedValues::ReceivedValues(const Context& context, Mark way) : m_context(context), m_way(way)
{
    const std::array<bool, 256> flows = context.terms.familiesFlowing(way);
    for (const form::Signal& signal : context.terms.form().signalList) {
        const PointAddress at{signal.commonAddress, signal.value.address.value_or(0)};
        if (signal.value.address && flows.at(Terms::familyOfValue(signal)) &&
            m_byAddress.emplace(at.key(), m_points.size()).second) {
            m_points.push_back({at, &signal});
        }
    }
}

std::optional<Phrase> ReceivedValues::objectionTo(const iec104::AsduHeader& header) const
{
    const Terms& terms = m_context.terms;
    if (!terms.hasForm()) {
        return std::nullopt;
    }
    if (!terms.marks(header.type, header.cause, m_way)) {
        return terms.marks(header.type, m_way) ? Tr::phrase("the cause is not agreed")
                                               : Tr::phrase("the type is not agreed");
    }
    const auto& stations = terms.agreement().stations;
    return stations.empty() || stations.contains(header.commonAddress)
               ? std::nullopt
               : std::optional(Tr::phrase("the common address is not agreed"));
}

bool ReceivedValues::lets(const iec104::AsduView& asdu, const NetworkAddress& peer, Phrase objection) const
{
    if (m_context.terms.link.isTolerant) {
        m_context.report(stationFinding("deviation"), peer, "what", objection);
    } else {
        reportDropped(m_context, asdu.header, peer, objection);
    }
    return m_context.terms.link.isTolerant;
}

ReceivedPoint* ReceivedValues::find(PointAddress at, const iec104::AsduType& type)
{
    // Objects mostly come in the order of the list.
    if (m_likelyNext >= m_points.size() || m_points[m_likelyNext].at != at) {
        const auto known = m_byAddress.find(at.key());
        if (known == m_byAddress.end()) {
            return nullptr;
        }
        m_likelyNext = known->second;
    }
    ReceivedPoint& point = m_points[m_likelyNext++];
    return point.signal == nullptr || point.type == &type || point.signal->value.allows(type.id) ? &point
                                                                                                 : nullptr;
}

void ReceivedValues::take(const iec104::AsduView& asdu, const NetworkAddress& peer)
{
    if (const auto objection = objectionTo(asdu.header);
        asdu.header.test || (objection && !lets(asdu, peer, *objection))) {
        return;
    }
    const auto& stations = m_context.terms.agreement().stations;
    const auto listed = stations.find(asdu.header.commonAddress);
    const std::uint16_t station =
        listed == stations.end() ? asdu.header.commonAddress : listed->second.commonAddress;
    const Timestamp now = m_context.network.wall();
    for (std::size_t index = 0; index < asdu.objectCount(); ++index) {
        const iec104::InformationObject object = asdu.object(index);
        const PointAddress at{station, object.address};
        ReceivedPoint* point = find(at, *asdu.type);
        if (point == nullptr) {
            const bool isUnlisted = listed != stations.end() && listed->second.hasSignals;
            if ((isUnlisted && !lets(asdu, peer, Tr::phrase("an object is not in the signal list"))) ||
                m_points.size() >= mostReceivedPoints ||
                !m_byAddress.emplace(at.key(), m_points.size()).second) {
                continue;
            }
            point = &m_points.emplace_back(ReceivedPoint{at});
        }
        if (!point->firstChange && point->type != nullptr && point->elements[0] != object.elements[0] &&
            isChange(point->reading(), iec104::readingOf(*asdu.type, object))) {
            point->firstChange = now;
        }
        point->type = asdu.type;
        point->elements = object.elements;
        point->cause = asdu.header.cause;
        point->received = now;
        ++m_count;
    }
}

} // namespace busproof::telecontrol
