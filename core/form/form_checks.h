// Finds where a form contradicts itself or the standard.
#pragma once

#include "base/finding.h"
#include "form/agreement_form.h"

namespace busproof::form {

/// Worst first. Each has the value "place": a setting's key, "type 45", "station 1" or "signal 14", from 1.
std::vector<Finding> checkForm(const AgreementForm& form);
QString placeOf(const Finding& finding);

} // namespace busproof::form
