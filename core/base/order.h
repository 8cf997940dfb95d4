// What a user tells a running station. One table of verbs drives the command line and the window's dialogs.
#pragma once

#include "base/result.h"
#include "base/text.h"

#include <QStringList>

#include <functional>
#include <map>
#include <span>

namespace busproof {

struct OrderParameter {
    enum class Need : std::uint8_t { Optional, Required };

    const char* key;
    Phrase label;
    Need need = Need::Optional;
    QStringList choices; ///< The first is the default.
};

struct Verb {
    const char* key;
    Phrase title;
    std::vector<OrderParameter> parameters;

    /// "read POINT [link=]"
    QString usage() const;
};

struct Order {
    /// "command 88/1 on pulse=short": values without a key fill the parameters in their order.
    /// Any order may also have `link` and `confirm`.
    static Result<Order> parse(const QString& text, std::span<const Verb* const> verbs);

    bool is(std::string_view key) const { return key == verb->key; }
    /// Empty if it was left out and has no choices.
    QString operator[](std::string_view key) const;
    /// Its place among the parameter's choices.
    int choice(std::string_view key) const;
    Result<double> number(std::string_view key, double fallback, double lowest, double highest) const;
    Result<std::uint32_t> whole(std::string_view key, std::uint32_t fallback, std::uint32_t highest) const;
    /// Which of `count` links it is for, from 0.
    Result<std::size_t> link(std::size_t count) const;
    QString text() const;

    const Verb* verb = nullptr;
    std::map<std::string, QString, std::less<>> values;
};

/// Gets the result in words.
using OrderDone = std::function<void(const Result<QString>&)>;

} // namespace busproof
