// JSON files that people edit by hand.
#pragma once

#include "base/result.h"

#include <QJsonObject>

namespace busproof {

/// Forgives a comma before a closing bracket. Refuses a repeated key, of which Qt would silently keep the
/// last, and comments, which saving would lose. `notJson` words a syntax error, with %1 for its cause.
Result<QJsonObject> parseJsonObject(const QString& name, const QByteArray& content, const QString& notJson);

} // namespace busproof
