// Lets many QtTest classes share one program.
#pragma once

#include <QTemporaryDir>
#include <QTest>

#include <functional>
#include <memory>

namespace busproof::test {

bool registerTest(const char* name, std::function<std::unique_ptr<QObject>()> make) noexcept;

template <typename Test>
bool registerTest(const char* name) noexcept
{
    return registerTest(name, [] { return std::make_unique<Test>(); });
}

/// `PROGRAM folder/name [QtTest's arguments]`
int runTests(const QStringList& arguments);

/// Empty if BUSPROOF_CORPUS is not set.
QString corpusFile(const QString& name);

/// Makes CTest show the class as skipped, not passed.
void markSkipped();

QByteArray contentOf(const QString& path);
QString written(const QString& path, const QByteArray& content);

} // namespace busproof::test

#define REQUIRE_CORPUS()                                                                                     \
    if (busproof::test::corpusFile(".").isEmpty()) {                                                         \
        QSKIP("BUSPROOF_CORPUS is not set");                                                                 \
    }

/// Shows the error's message if there is no value.
#define VERIFY_RESULT(result)                                                                                \
    QVERIFY2((result).has_value(), (result) ? "" : qPrintable((result).error().message))
