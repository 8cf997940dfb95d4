#include "app/cli/console.h"

#include <QJsonDocument>

#include <cstdio>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace busproof::cli {
namespace {

QByteArray printable(QString text, bool keepLineEnds)
{
    for (QChar& letter : text) {
        if (letter.category() == QChar::Other_Control &&
            !(keepLineEnds && (letter == u'\n' || letter == u'\t'))) {
            letter = u' ';
        }
    }
    return text.toUtf8();
}

} // namespace

QFile& standardOutput()
{
    static QFile output;
    if (!output.isOpen()) {
        output.open(stdout, QIODevice::WriteOnly);
    }
    return output;
}

ExitStatus statusOf(std::span<const Finding> findings)
{
    return hasError(findings) ? ExitStatus::DoneWithErrorFindings : ExitStatus::Done;
}

void printJson(const QJsonObject& json)
{
    standardOutput().write(QJsonDocument(json).toJson());
}

void print(const QString& text)
{
    standardOutput().write(printable(text, true));
}

void printError(const QString& text)
{
    std::fprintf(stderr, "busproof: %s\n", printable(text, false).constData());
}

ProgressLine::~ProgressLine()
{
    if (m_shown >= 0) {
        std::fputs("\r     \r", stderr);
    }
}

Progress ProgressLine::progress()
{
    if (isatty(fileno(stderr)) == 0) {
        return {};
    }
    return [this](double share) {
        const auto percent = static_cast<int>(share * 100);
        if (std::exchange(m_shown, percent) != percent) {
            std::fprintf(stderr, "\r%3d%%", percent);
        }
        return true;
    };
}

} // namespace busproof::cli
