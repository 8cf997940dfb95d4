// For device makers: other defaults and ranges, with the CRCs that follow from them.
#pragma once

#include "gsd/device_file.h"

namespace busproof::gsd {

struct DescriptionEdit {
    profisafe::FParameter parameter{};
    QString defaultValue; ///< Empty to leave it, as is `allowed`.
    QString allowed;      ///< "10..5000", or words such as "SIL2 SIL3".
};

bool isEditable(const profisafe::ParameterDescription& description);

/// The module as the edited file will describe it: its default CRC1 is calculated first, as it enters CRC0.
Result<profisafe::SafetyModule> editedModule(profisafe::SafetyModule module,
                                             std::span<const DescriptionEdit> edits);

/// The file of `original` in which its module has become `edited`. From an archive it comes unpacked, as
/// a signature would no longer hold. The result has been read again and its CRCs checked.
Result<QByteArray> editedFile(const QByteArray& content, ModuleRef original,
                              const profisafe::SafetyModule& edited);

} // namespace busproof::gsd
