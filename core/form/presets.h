// Forms to start from.
#pragma once

#include "form/agreement_form.h"

namespace busproof::form {

struct Preset {
    const char* key;
    Phrase title;
    AgreementForm (*make)();
};

std::span<const Preset> presets();
Result<AgreementForm> presetForm(const QString& key);

} // namespace busproof::form
