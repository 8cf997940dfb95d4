// Runs the real command line.
#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace busproof::test {

struct Run {
    explicit Run(const QStringList& arguments)
    {
        QProcess process;
        process.start(BUSPROOF_PROGRAM, arguments);
        if (process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit) {
            status = process.exitCode();
        }
        output = QString::fromUtf8(process.readAllStandardOutput());
        errors = QString::fromUtf8(process.readAllStandardError());
    }

    /// Empty unless the output is one JSON document and nothing else.
    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }

    /// Exit status 2, one line on standard error that holds `cause`, and no output.
    bool refusedWith(const QString& cause) const
    {
        return status == 2 && output.isEmpty() && errors.count(u'\n') == 1 && errors.contains(cause);
    }

    int status = -1;
    QString output;
    QString errors;
};

} // namespace busproof::test
