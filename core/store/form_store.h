// The agreement form that a project keeps. Each analysis also keeps the forms that it was held to.
#pragma once

#include "form/agreement_form.h"

namespace busproof {

/// Nothing if the project has none.
Result<std::optional<form::AgreementForm>> loadProjectForm(const QString& project);

/// From a JSON file or a project.
Result<form::AgreementForm> loadForm(const QString& path);
/// Into a project, which is made if need be, or as JSON. Refuses to replace a file of another kind.
Result<> saveForm(const QString& path, const form::AgreementForm& form);

} // namespace busproof
