// FUZZ_TARGET names the target. FUZZ_SEEDS names a folder to write its seeds into.
#include "fuzz/fuzz_target.h"
#include "support/capture_edits.h"
#include "support/test_main.h"

#include <QRegularExpression>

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

qsizetype placeIn(const auto& list, busproof::test::Random& random)
{
    return static_cast<qsizetype>(busproof::test::pick(random, list.size()));
}

QByteArray withOtherLines(const QByteArray& text, busproof::test::Random& random)
{
    QByteArrayList lines = text.split('\n');
    const qsizetype place = placeIn(lines, random);
    if (random() % 3 == 0) {
        lines.remove(place);
    } else {
        lines.insert(random() % 2 == 0 ? place : placeIn(lines, random), QByteArray(lines[place]));
    }
    return lines.join('\n');
}

QByteArray withOtherValue(QByteArray text, busproof::test::Random& random)
{
    static const QByteArrayList edges =
        QByteArray("|0|1|-1|2|7|8|15|16|31|32|33|63|64|65|127|128|255|256|65535|65536|16777215|16777216|"
                   "2147483647|2147483648|4294967295|4294967296|"
                   "9223372036854775807|18446744073709551615|1e30|1e308|1e-30|0.5|nan|inf|0..4294967295|9..1|"
                   "0xFFFFFFFF|#xFFFFFFFF|%1|null|[]|{}|true")
            .split('|');
    std::vector<std::pair<qsizetype, qsizetype>> words;
    static const QRegularExpression word("[\\w.#-]+");
    for (const QRegularExpressionMatch& match : word.globalMatch(QString::fromLatin1(text))) {
        // Numbers are where most faults hide.
        words.insert(words.end(), match.capturedView().back().isDigit() ? 4 : 1,
                     {match.capturedStart(), match.capturedLength()});
    }
    if (words.empty()) {
        return text;
    }
    const auto [at, length] = words[placeIn(words, random)];
    const auto [otherAt, otherLength] = words[placeIn(words, random)];
    return text.replace(at, length,
                        random() % 3 == 0 ? text.mid(otherAt, otherLength) : edges[placeIn(edges, random)]);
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

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

/// Most changes of an octet only break the syntax of XML or JSON, so text is also changed by its values and
/// lines.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed)
{
    const QByteArray text(data, static_cast<qsizetype>(size));
    if (seed % 4 == 0 || text.isEmpty() || text.contains('\0')) {
        return LLVMFuzzerMutate(data, size, room);
    }
    busproof::test::Random random(seed);
    const QByteArray changed = (seed % 4 == 1 ? withOtherLines(text, random) : withOtherValue(text, random))
                                   .left(static_cast<qsizetype>(room));
    std::ranges::copy(changed, data);
    return changed.size();
}
// NOLINTEND(readability-identifier-naming)
