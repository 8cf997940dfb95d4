#include "report/pdf_writer.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPdfWriter>
#include <QTextDocument>

#include <numeric>

namespace busproof {
namespace {

/// Enough for each word of a heading, and for cells up to a length at which they wrap.
std::vector<qsizetype> lettersByColumn(const Table& table)
{
    std::vector<qsizetype> letters;
    for (const Column& column : table.columns) {
        const QStringList words = column.title.split(u' ');
        letters.push_back(std::ranges::max(words, {}, &QString::size).size() + 3);
    }
    for (std::size_t index = 0; index < table.rowCount; ++index) {
        const Row row = table.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            letters[column] = std::max(letters[column], std::min<qsizetype>(row[column].text.size() + 3, 30));
        }
    }
    return letters;
}

// QTextDocument knows too little CSS for the pages of html_writer.cpp.
struct PaperMarkup {
    QString operator()(const Heading& heading) const
    {
        return QStringLiteral("<h3%1>%2</h3>")
            .arg(heading.opensPage ? R"( style="page-break-before:always")" : "",
                 heading.text.toHtmlEscaped());
    }

    QString operator()(const Paragraph& paragraph) const
    {
        return "<p>" + paragraph.text.toHtmlEscaped() + "</p>";
    }

    QString operator()(const Banner& banner) const
    {
        return (*this)(Heading{banner.headline}) + (*this)(Paragraph{banner.detail});
    }

    QString operator()(const Definitions& definitions) const
    {
        QString text = R"(<table cellpadding="1" style="margin-bottom:10px">)";
        for (const auto& [name, value] : definitions.entries) {
            text += "<tr><td><b>" + name.toHtmlEscaped() + "&nbsp;&nbsp;</b></td><td>" +
                    value.toHtmlEscaped() + "</td></tr>";
        }
        return text + "</table>";
    }

    QString operator()(const Table& table) const
    {
        const bool isWide = table.columns.size() > 2;
        QString text =
            QStringLiteral(
                R"(<table width="100%" border="1" cellpadding="1" style="margin-bottom:10px; border-collapse:collapse; font-size:%1pt"><thead><tr>)")
                .arg(isWide ? 6 : 8);
        const std::vector<qsizetype> widths = isWide ? lettersByColumn(table) : std::vector<qsizetype>{2, 1};
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            text +=
                QStringLiteral(R"(<th bgcolor="#eeeeee" align="left" width="%1%">%2</th>)")
                    .arg(QString::number(100.0 * static_cast<double>(widths[index]) /
                                             static_cast<double>(std::reduce(widths.begin(), widths.end())),
                                         'f', 1),
                         table.columns[index].title.toHtmlEscaped());
        }
        text += "</tr></thead>";
        for (std::size_t index = 0; index < table.rowCount; ++index) {
            text += "<tr>";
            for (const Cell& cell : table.row(index)) {
                text += isWide && cell.text == u"■" ? R"(<td bgcolor="#444444"></td>)"
                                                    : "<td>" + cell.text.toHtmlEscaped() + "</td>";
            }
            text += "</tr>";
        }
        return text + "</table>";
    }

    QString operator()(const SignatureLines& lines) const
    {
        QString text = R"(<table width="100%" cellspacing="12"><tr>)";
        for (const QString& caption : lines.captions) {
            text += "<td><br><br><br>" + QString(44, u'_') + "<br>" + caption.toHtmlEscaped() + "</td>";
        }
        return text + "</tr></table>";
    }

    QString operator()(const auto& /*block*/) const { throw std::logic_error("this block has no PDF form"); }
};

} // namespace

Result<QByteArray> toPdf(const Document& document)
{
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr) {
        return failure(Tr::tr("no fonts are loaded for a PDF; name it on the command line, or write HTML"));
    }
    QString markup = "<h2>" + document.title.toHtmlEscaped() + "</h2>";
    for (const Block& block : document.blocks) {
        markup += std::visit(PaperMarkup(), block);
    }
    QBuffer pages;
    pages.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pages);
    writer.setTitle(document.title);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    QTextDocument text;
    QFont font;
    font.setPointSize(8);
    text.setDefaultFont(font);
    text.setHtml(markup);
    text.print(&writer);
    return pages.data();
}

} // namespace busproof
