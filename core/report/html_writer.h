// A document as one HTML file that needs nothing else: no script, no link, no font, no picture.
#pragma once

#include "report/document.h"

namespace busproof {

QString toHtml(const Document& document);

} // namespace busproof
