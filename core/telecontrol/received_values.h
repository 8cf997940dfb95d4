// The values that a station has received, and the point-to-point checkout that they tick off.
#pragma once

#include "telecontrol/terms.h"

namespace busproof::telecontrol {

struct ReceivedPoint {
    PointAddress at;
    const form::Signal* signal = nullptr;
    const iec104::AsduType* type = nullptr;                     ///< Null until a value has come.
    std::array<std::uint64_t, iec104::mostElements> elements{}; ///< Decoded only when looked at.
    std::uint8_t cause = 0;
    Timestamp received;
    std::optional<Timestamp> firstChange; ///< From one valid value to another.

    Reading reading() const;
};

class ReceivedValues {
public:
    /// Begins with the form's signals that flow in the direction `way`.
    ReceivedValues(const Context& context, Mark way);

    /// Drops and reports what the form does not hold, unless the link is tolerant.
    void take(const iec104::AsduView& asdu, const NetworkAddress& peer);

    const std::vector<ReceivedPoint>& points() const { return m_points; }
    std::int64_t count() const { return m_count; }

private:
    std::optional<Phrase> objectionTo(const iec104::AsduHeader& header) const;
    ReceivedPoint* find(PointAddress at, const iec104::AsduType& type);
    bool lets(const iec104::AsduView& asdu, const NetworkAddress& peer, Phrase objection) const;

    const Context& m_context;
    Mark m_way;
    std::vector<ReceivedPoint> m_points;
    std::unordered_map<std::uint64_t, std::size_t> m_byAddress;
    std::size_t m_likelyNext = 0;
    std::int64_t m_count = 0;
};

void reportDropped(const Context& context, const iec104::AsduHeader& header, const NetworkAddress& peer,
                   Phrase why);

} // namespace busproof::telecontrol
