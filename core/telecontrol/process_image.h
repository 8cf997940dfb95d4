// The values that a station serves, with the rules for their quality: staleness, sources that fall
// silent, the operator's marks, substitution and computed values.
#pragma once

#include "telecontrol/terms.h"

namespace busproof::telecontrol {

/// A place in ProcessImage::points().
using PointIndex = std::uint32_t;

/// In the order of their priority.
enum class PointKind : std::uint8_t { Signal, Measurement, Counter };

struct ServedPoint {
    PointAddress at;
    PointKind kind = PointKind::Signal;
    std::uint8_t family = 0;
    const iec104::AsduType* changeType = nullptr; ///< Null if its changes are not sent.
    Reading now;                                  ///< `type` and `cause` are those of its last change.
    double deadband = 0;                          ///< As the wire holds it.
    std::int64_t changeNumber = 0;                ///< Orders the changes of all points.
    std::int64_t lastEvent = 0;
    Timestamp changed;
    Timestamp sent;
    const form::Signal* signal = nullptr;
};

class ImageListener {
public:
    virtual ~ImageListener() = default;

    /// Its value and quality are new; the listener sets the rest.
    virtual void pointChanged(PointIndex index) = 0;
};

class ProcessImage {
public:
    enum class Formula : std::uint8_t { Sum, Difference, Product, Mean, And, Or, Substitute };

    /// Takes the signals that the form lets flow in the direction `way`.
    ProcessImage(const Context& context, Mark way, ImageListener& listener);

    /// By station, kind, type and address.
    std::span<ServedPoint> points() { return m_points; }
    std::span<const ServedPoint> points() const { return m_points; }
    std::optional<PointIndex> find(PointAddress at) const;

    /// By hand, so it does not go stale. With BL or SB it stands in for the source until release().
    void set(PointIndex index, double raw, std::uint16_t flags = 0);

    void release(PointIndex index);

    /// A source delivers its values at least once a `period`. Gives its number.
    int addSource(const QString& name, Duration period);
    void feed(int source, PointIndex index, double raw, std::uint16_t flags = 0);
    /// It is there, though it has nothing to deliver.
    void keepAlive(int source);
    /// This signal is on while any source is silent.
    void setDiagnostic(PointIndex index);

    /// Fails if the point would depend on itself. A substitute has one input.
    Result<> derive(PointIndex index, Formula formula, const std::vector<PointIndex>& inputs);

    Duration advance();

private:
    struct Input {
        double value = 0;
        std::uint16_t quality = iec104::quality::invalid;
        std::uint16_t operatorMarks = 0;
        int source = -1;
        double operatorValue = 0;
        Duration fed{};
        Duration staleAfter = never;
    };
    struct Source {
        QString name;
        Duration period{};
        Duration delivered{};
        bool isSilent = false;
    };
    struct Derivation {
        Formula formula{};
        std::vector<PointIndex> inputs;
    };

    void publish(PointIndex index);
    Reading derived(PointIndex index, const Derivation& derivation) const;
    bool dependsOn(PointIndex dependent, PointIndex origin) const;
    void showDiagnostic();

    const Context& m_context;
    ImageListener& m_listener;
    std::vector<ServedPoint> m_points;
    std::vector<Input> m_inputs;
    std::unordered_map<std::uint64_t, PointIndex> m_byAddress;
    std::vector<Source> m_sources;
    std::map<PointIndex, Derivation> m_derivations;
    std::multimap<PointIndex, PointIndex> m_dependents;
    std::optional<PointIndex> m_diagnostic;
    Duration m_nextLook{};
};

/// 1 for on and 0 for off, or a measurement in its unit.
double plainValue(const ServedPoint& point, double raw);
double rawOfPlain(const ServedPoint& point, double plain);

} // namespace busproof::telecontrol
