#include "fuzz/fuzz_target.h"

#include "support/test_main.h"

#include <QTemporaryDir>

namespace busproof::test {

std::vector<FuzzTarget> fuzzTargets()
{
    std::vector<FuzzTarget> all = wireTargets();
    std::ranges::move(fileTargets(), std::back_inserter(all));
    return all;
}

QString scratchFileWith(const QByteArray& content, const char* name)
{
    static const QTemporaryDir folder;
    return written(folder.filePath(name), content);
}

} // namespace busproof::test
