// The invented devices of tests/data, and ways to vary them.
#pragma once

#include "plan/plan.h"

namespace busproof::test {

QString examplePath(const char* name);
QByteArray exampleGsdml();
QByteArray exampleGsd();

/// Replaces the first occurrence. Throws if there is none, so that no test passes on an unchanged file.
QByteArray replaced(QByteArray text, const QByteArray& from, const QByteArray& to);
QByteArray zipOf(const std::vector<std::pair<QByteArray, QByteArray>>& entries);

/// Each once and sorted, with spaces between.
QString codesOf(std::span<const Finding> findings);
/// The codes of all its modules, or the message if it cannot be read.
QString outcomeOf(const QByteArray& content);

/// Throws the error's message.
template <typename Value>
Value valueOf(Result<Value> result)
{
    if (!result) {
        throw std::runtime_error(result.error().message.toStdString());
    }
    if constexpr (!std::is_void_v<Value>) {
        return *std::move(result);
    }
}

template <typename Value>
QString errorOf(const Result<Value>& result)
{
    return result ? QString() : result.error().message;
}

/// press/1/1 (drive), press/2/1 (door) and saw/3 (the PROFIBUS valve), with F_Dest_Add 10, 11 and 12.
plan::Plan examplePlan();

} // namespace busproof::test
