#include "support/test_main.h"

#include <QFile>

#include <map>

namespace busproof::test {
namespace {

auto& registry()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

bool& wasSkipped()
{
    static bool skipped = false;
    return skipped;
}

} // namespace

bool registerTest(const char* name, std::function<std::unique_ptr<QObject>()> make) noexcept
{
    return registry().emplace(name, std::move(make)).second;
}

int runTests(const QStringList& arguments)
{
    const auto found = registry().find(arguments.value(1));
    if (found == registry().end()) {
        for (const auto& [name, make] : registry()) {
            qInfo("Name a test: %s", qPrintable(name));
        }
        return 2;
    }
    constexpr int skippedStatus = 77;
    if (QTest::qExec(found->second().get(), arguments.mid(1)) != 0) {
        return 1;
    }
    return wasSkipped() ? skippedStatus : 0;
}

QString corpusFile(const QString& name)
{
    const QString corpus = qEnvironmentVariable("BUSPROOF_CORPUS");
    return corpus.isEmpty() ? QString() : corpus + u'/' + name;
}

void markSkipped()
{
    wasSkipped() = true;
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString written(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("cannot write %s", qPrintable(path));
    }
    return path;
}

} // namespace busproof::test
