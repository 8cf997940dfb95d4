// An agreement form laid out for paper.
#pragma once

#include "form/agreement_form.h"
#include "report/document.h"

namespace busproof {

/// "observed", "default", or empty for what is agreed.
QString originText(form::Origin origin);
/// As PDF or HTML, by the ending of `path`.
Result<> printForm(const form::AgreementForm& form, const QString& path);

} // namespace busproof
