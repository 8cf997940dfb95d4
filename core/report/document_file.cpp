#include "report/document_file.h"

#include "base/files.h"
#include "report/flat_document.h"
#include "report/html_writer.h"
#include "report/pdf_writer.h"
#include "tables/table_files.h"

#include <QFileInfo>

namespace busproof {
namespace {

QString endingOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace

bool isDocumentPath(const QString& path)
{
    return QStringList{"pdf", "html", "htm"}.contains(endingOf(path));
}

Result<> checkDocumentPath(const QString& path)
{
    return isDocumentPath(path) || QStringList{"csv", "xlsx"}.contains(endingOf(path))
               ? checkWritable(path)
               : failure(path, Tr::tr("the name must end in .pdf, .html, .xlsx or .csv"));
}

Result<> writeDocument(const QString& path, const Document& document)
{
    return checkDocumentPath(path).and_then([&]() -> Result<> {
        if (!isDocumentPath(path)) {
            return writeTable(path, flattened(document));
        }
        const Result<QByteArray> content =
            endingOf(path) == u"pdf" ? toPdf(document) : toHtml(document).toUtf8();
        return content ? writeFile(path, *content) : failure(path, content.error().message);
    });
}

} // namespace busproof
