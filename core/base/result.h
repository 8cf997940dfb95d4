// A value, or a message for the user that says why there is none.
#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace busproof {

struct Error {
    QString message; ///< One line: the file, the place, the cause.
    bool cancelled = false;
};

template <typename Value = void>
using Result = tl::expected<Value, Error>;

inline tl::unexpected<Error> failure(Error error)
{
    return tl::unexpected(std::move(error));
}

inline tl::unexpected<Error> failure(QString message)
{
    return failure(Error{std::move(message)});
}

inline tl::unexpected<Error> failure(const QString& file, const QString& cause)
{
    return failure(file + QStringLiteral(": ") + cause);
}

/// "signals.csv, line 14: cause"
tl::unexpected<Error> failure(const QString& file, std::int64_t line, const QString& cause);

} // namespace busproof
