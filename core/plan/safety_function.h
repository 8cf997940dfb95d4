// A safety function as the chain of parts from its sensor to its actuator.
#pragma once

#include "base/order.h"

class QJsonObject;

namespace busproof::plan {

struct ChainPart {
    enum class Kind : std::uint8_t { Sensor, Input, Bus, Logic, Output, Actuator };

    /// One verb for each kind, in that order.
    static std::span<const Verb> verbs();
    /// "bus 2 module=press/1/1"
    static Result<ChainPart> parse(const QString& text);
    static Result<ChainPart> of(Order order);

    Kind kind() const { return static_cast<Kind>(order.verb - verbs().data()); }
    QString title() const { return order["name"].isEmpty() ? order.verb->title.text() : order["name"]; }
    std::optional<Duration> time(std::string_view key) const;
    Duration delay() const { return time("delay").value_or(Duration()); }

    Order order;
};

struct SafetyFunction {
    QString name;
    bool isFsoe = false;
    Duration required{}; ///< 0 if it is not given.
    Duration margin{};   ///< FSoE's addition to each least watchdog time.
    std::vector<ChainPart> parts;

    /// The usual chain, with delays still to be entered.
    static SafetyFunction usual(const QString& name, bool isFsoe);
    QJsonObject toJson() const;
    static Result<SafetyFunction> fromJson(const QJsonObject& json);
};

} // namespace busproof::plan
