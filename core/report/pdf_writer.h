// A Document of headings, paragraphs, tables and signature lines as A4 pages. It needs a QGuiApplication.
#pragma once

#include "report/document.h"

namespace busproof {

QByteArray toPdf(const Document& document);

} // namespace busproof
