// A Document without charts and listings as A4 pages. It needs a QGuiApplication.
#pragma once

#include "base/result.h"
#include "report/document.h"

namespace busproof {

Result<QByteArray> toPdf(const Document& document);

} // namespace busproof
