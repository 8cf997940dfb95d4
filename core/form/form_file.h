// The form as JSON, with one setting, type or signal to a line so that versions can be compared.
#pragma once

#include "form/agreement_form.h"

namespace busproof::form {

QByteArray formJson(const AgreementForm& form);
/// Refuses what it does not know, so that a misspelt key cannot go unnoticed.
Result<AgreementForm> parseForm(const QString& name, const QByteArray& content);
Result<AgreementForm> readForm(const QString& path);

} // namespace busproof::form
