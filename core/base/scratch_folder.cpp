#include "base/scratch_folder.h"

#include "base/text.h"

namespace busproof {
namespace {

constexpr const char* lockName = "busproof-scratch.lock";

void removeAbandonedFolders()
{
    for (const QFileInfo& entry :
         QDir::temp().entryInfoList({"busproof-??????"}, QDir::Dirs | QDir::NoSymLinks)) {
        QDir folder(entry.filePath());
        QLockFile lock(folder.filePath(lockName));
        lock.setStaleLockTime(0); // Only the death of its owner frees it, not its age.
        if (folder.exists(lockName) && lock.tryLock()) {
            lock.unlock();
            folder.removeRecursively();
        }
    }
}

} // namespace

Result<QString> ScratchFolder::file(const QString& name) const
{
    if (!m_folder) {
        removeAbandonedFolders();
        m_folder = std::make_unique<QTemporaryDir>(QDir::temp().filePath("busproof-XXXXXX"));
    }
    if (!m_folder->isValid()) {
        return failure(QDir::tempPath(),
                       Tr::tr("no temporary folder can be made here: %1").arg(m_folder->errorString()));
    }
    if (!m_inUse) {
        m_inUse = std::make_unique<QLockFile>(m_folder->filePath(lockName));
        m_inUse->tryLock();
    }
    return m_folder->filePath(name);
}

} // namespace busproof
