// Holds a safety module to the CRCs that its file declares, and to the standard's rules.
#pragma once

#include "base/finding.h"
#include "base/verdict.h"
#include "profisafe/safety_module.h"

namespace busproof::profisafe {

struct CrcCheck {
    std::optional<std::uint32_t> declared;
    std::uint32_t computed = 0;
    int digits = 4;
    Verdict verdict = Verdict::NotChecked;

    QString declaredText() const { return declared ? hexText(*declared, digits) : Tr::tr("missing"); }
    QString computedText() const { return hexText(computed, digits); }
};

struct ModuleChecks {
    CrcCheck crc0;
    CrcCheck crc1;
    CrcCheck ioCrc;
    std::vector<Finding> findings;

    /// Passed only if nothing failed and nothing was left unchecked.
    Verdict verdict() const;
};

/// A mismatch in a construct whose rule is not verified is "not checked", not a failure.
ModuleChecks checkModule(const SafetyModule& module, const QString& fileName);

} // namespace busproof::profisafe
