// One entry for each parser of ours. libFuzzer drives them (tests/fuzz/run), and the test suite replays them.
#pragma once

#include <QByteArrayList>

#include <functional>
#include <vector>

namespace busproof::test {

struct FuzzTarget {
    const char* name;
    /// Does with the input what the program would. True if it was understood; throws if a promise is broken.
    std::function<bool(const QByteArray&)> run;
    /// From our own encoders and examples. Each is understood.
    std::function<QByteArrayList()> seeds;
};

std::vector<FuzzTarget> wireTargets();
std::vector<FuzzTarget> fileTargets();
std::vector<FuzzTarget> fuzzTargets();

/// For readers that take a path. Each call replaces the file.
QString scratchFileWith(const QByteArray& content, const char* name);

} // namespace busproof::test
