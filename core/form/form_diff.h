// How two forms differ, and whether the two stations that they describe can work together.
#pragma once

#include "base/finding.h"
#include "form/agreement_form.h"

namespace busproof::form {

struct Difference {
    QString item;
    QString first;
    QString second;
};

std::vector<Difference> differencesBetween(const AgreementForm& first, const AgreementForm& second);

/// Worst first. The first form is the master's, unless the forms say the reverse.
std::vector<Finding> checkTogether(const AgreementForm& first, const AgreementForm& second);

} // namespace busproof::form
