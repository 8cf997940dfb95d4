#include "store/form_store.h"

#include "base/files.h"
#include "form/form_file.h"
#include "store/project.h"

#include <QFileInfo>

namespace busproof {

Result<std::optional<form::AgreementForm>> loadProjectForm(const QString& project)
{
    using Stored = std::optional<form::AgreementForm>;
    return openProject(project).and_then([&](const std::unique_ptr<Database>& database) -> Result<Stored> {
        Statement row = database->prepare("SELECT json FROM raw_forms WHERE id = 1");
        if (!row.step()) {
            return database->status().map([] { return Stored(); });
        }
        return form::parseForm(project, QByteArray::fromStdString(row.text()));
    });
}

Result<form::AgreementForm> loadForm(const QString& path)
{
    if (!looksLikeProject(path)) {
        return form::readForm(path);
    }
    return loadProjectForm(path).and_then([&](const std::optional<form::AgreementForm>& stored) {
        return stored ? Result<form::AgreementForm>(*stored)
                      : failure(path, Tr::tr("the project holds no agreement form"));
    });
}

Result<> saveForm(const QString& path, const form::AgreementForm& form)
{
    if (path.endsWith(".busproof", Qt::CaseInsensitive) || looksLikeProject(path)) {
        return writeToProject(path, [&](Database& database) {
            database.prepare("INSERT OR REPLACE INTO raw_forms VALUES (1, ?)")
                .run(formJson(form).toStdString());
            return database.status();
        });
    }
    if (QFileInfo(path).size() > 0 && !form::readForm(path)) {
        return failure(path, Tr::tr("exists already and is no agreement form; choose another name"));
    }
    return writeFile(path, formJson(form));
}

} // namespace busproof
