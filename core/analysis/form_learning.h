// Drafts an IEC 104 agreement form from captures.
#pragma once

#include "analysis/analysis.h"

namespace busproof {

/// From the links of the outstation at this IP address, or from all if it is empty.
Result<form::AgreementForm> learnForm(const QStringList& captures, const QString& outstation = {},
                                      const Progress& progress = {});

} // namespace busproof
