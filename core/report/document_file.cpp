#include "report/document_file.h"

#include "base/files.h"
#include "report/html_writer.h"
#include "report/pdf_writer.h"

namespace busproof {

bool isDocumentPath(const QString& path)
{
    return path.endsWith(".pdf", Qt::CaseInsensitive) || path.endsWith(".html", Qt::CaseInsensitive);
}

Result<> checkDocumentPath(const QString& path)
{
    return isDocumentPath(path) ? checkWritable(path)
                                : failure(path, Tr::tr("this is printed as .pdf or .html"));
}

Result<> writeDocument(const QString& path, const Document& document)
{
    constexpr std::size_t mostRowsInPdf = 5000;
    if (!path.endsWith(".pdf", Qt::CaseInsensitive)) {
        return checkDocumentPath(path).and_then([&] { return writeFile(path, toHtml(document).toUtf8()); });
    }
    for (const Block& block : document.blocks) {
        if (const Table* table = std::get_if<Table>(&block);
            table != nullptr && table->rowCount > mostRowsInPdf) {
            return failure(
                path, Tr::tr("a PDF takes at most %1 rows in a table; print it as .html").arg(mostRowsInPdf));
        }
    }
    return toPdf(document).and_then([&](const QByteArray& pages) { return writeFile(path, pages); });
}

} // namespace busproof
