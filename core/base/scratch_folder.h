// A temporary folder that is made when first needed and removed with all in it.
#pragma once

#include "base/result.h"

#include <QLockFile>
#include <QTemporaryDir>

#include <memory>

namespace busproof {

/// Its files can be as large as a capture, so making one also removes those that a killed run left behind.
class ScratchFolder {
public:
    /// A path in it.
    Result<QString> file(const QString& name) const;

private:
    mutable std::unique_ptr<QTemporaryDir> m_folder;
    mutable std::unique_ptr<QLockFile> m_inUse;
};

} // namespace busproof
