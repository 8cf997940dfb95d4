// FUZZ_TARGET names the target. FUZZ_SEEDS names a folder to write its seeds into.
#include "fuzz/fuzz_target.h"
#include "support/test_main.h"

#include <cstdio>

namespace {

busproof::test::FuzzTarget chosenTarget()
{
    const auto all = busproof::test::fuzzTargets();
    const auto found =
        std::ranges::find_if(all, [](const auto& one) { return qgetenv("FUZZ_TARGET") == one.name; });
    if (found == all.end()) {
        std::ranges::for_each(all, [](const auto& one) { std::puts(one.name); });
        std::exit(0); // NOLINT(concurrency-mt-unsafe)
    }
    const QString folder = qEnvironmentVariable("FUZZ_SEEDS");
    for (int number = 0; const QByteArray& seed : folder.isEmpty() ? QByteArrayList() : found->seeds()) {
        busproof::test::written(folder + "/seed-" + QString::number(++number), seed);
    }
    return *found;
}

const busproof::test::FuzzTarget& target()
{
    static const busproof::test::FuzzTarget chosen = chosenTarget();
    return chosen;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/)
{
    target();
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    target().run(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
// NOLINTEND(readability-identifier-naming)
