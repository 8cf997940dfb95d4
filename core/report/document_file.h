// A document as a file, in the format that its name ends in.
#pragma once

#include "base/result.h"
#include "report/document.h"

namespace busproof {

/// It is one for reading, PDF or HTML, not a table.
bool isDocumentPath(const QString& path);
/// Fails now if writeDocument() is sure to fail later.
Result<> checkDocumentPath(const QString& path);
Result<> writeDocument(const QString& path, const Document& document);

} // namespace busproof
