// What was agreed for the demo plant.
#pragma once

#include "form/agreement_form.h"
#include "plan/plan.h"

namespace busproof::demo {

struct Papers {
    form::AgreementForm form;
    profisafe::FRecord lightCurtain;
    ByteBuffer iParameters;
};

/// Makes the project. Refuses a file that holds anything.
Result<Papers> writePapers(const QString& project);

} // namespace busproof::demo
