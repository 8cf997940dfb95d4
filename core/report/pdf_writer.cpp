#include "report/pdf_writer.h"

#include "report/paper_markup.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>

namespace busproof {
namespace {

// In pixels, at 96 to the inch.
constexpr QSizeF paperSize(794, 1123);
constexpr QRectF textArea(64, 44, 686, 1010);

class Pages {
public:
    explicit Pages(const Document& document) : m_title(document.title), m_markup(document, textArea.width())
    {
        QImage nothing(1, 1, QImage::Format_Mono);
        nothing.setColorTable({qRgb(255, 255, 255), qRgb(255, 255, 255)});
        nothing.fill(0);
        for (std::size_t index = 0; index < m_markup.drawings.size(); ++index) {
            m_text.addResource(QTextDocument::ImageResource, QUrl(QString::number(index)), nothing);
        }
        m_font.setPixelSize(10);
        m_font.setHintingPreference(QFont::PreferNoHinting);
        m_text.setDefaultFont(m_font);
        m_text.setUseDesignMetrics(true);
        m_text.setUndoRedoEnabled(false);
        m_text.setDocumentMargin(0);
        m_text.setHtml(m_markup.text);
        m_text.setPageSize(textArea.size());
        keepHeadingsWithTheirText();
        for (QTextBlock block = m_text.begin(); block.isValid(); block = block.next()) {
            if (block.length() == 2 && block.begin().fragment().charFormat().isImageFormat()) {
                m_tops.push_back(topOf(block));
            }
        }
    }

    int count() const { return m_text.pageCount(); }

    void paint(QPainter& painter, int page) const
    {
        painter.save();
        const double scale = painter.device()->width() / paperSize.width();
        painter.scale(scale, scale);
        painter.setFont(m_font);
        painter.setPen(QColor::fromRgb(Drawing::ink));
        const QRectF foot(textArea.left(), textArea.bottom() + 18, textArea.width(), 16);
        painter.drawText(foot, Qt::AlignLeft, painter.fontMetrics().elidedText(m_title, Qt::ElideRight, 520));
        painter.drawText(foot, Qt::AlignRight, Tr::tr("Page %1 of %2").arg(page + 1).arg(count()));

        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF({0, page * textArea.height()}, textArea.size());
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.translate(textArea.topLeft() - context.clip.topLeft());
        painter.setClipRect(context.clip.adjusted(-2, 0, 8, 0));
        m_text.documentLayout()->draw(&painter, context);
        for (std::size_t index = 0; index < m_tops.size(); ++index) {
            if (pageAt(m_tops[index]) == page) {
                painter.translate(0, m_tops[index]);
                paintDrawing(painter, m_markup.drawings.at(index));
                painter.translate(0, -m_tops[index]);
            }
        }
        painter.restore();
    }

private:
    static int pageAt(double y) { return static_cast<int>((y + 1) / textArea.height()); }

    double topOf(const QTextBlock& block) const
    {
        const double top = m_text.documentLayout()->blockBoundingRect(block).top();
        return top + (block.layout()->lineCount() > 0 ? block.layout()->lineAt(0).y() : 0);
    }

    /// Qt has no "keep with next".
    void keepHeadingsWithTheirText()
    {
        constexpr double leastRoom = 100;
        for (QTextBlock block = m_text.begin(); block.next().isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() > 0 &&
                pageAt(topOf(block)) != pageAt(std::max(topOf(block) + leastRoom, topOf(block.next())))) {
                format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
                QTextCursor(block).setBlockFormat(format);
            }
        }
    }

    QString m_title;
    PaperMarkup m_markup;
    QFont m_font;
    QTextDocument m_text;
    std::vector<double> m_tops; ///< Of the drawings.
};

Result<> checkPrintable(const Document& document)
{
    constexpr std::size_t mostRows = 5000;
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr) {
        return failure(Tr::tr("no fonts are loaded for a PDF; name it on the command line, or write HTML"));
    }
    const bool isTooLong = std::ranges::any_of(document.blocks, [](const Block& block) {
        const Table* table = std::get_if<Table>(&block);
        return table != nullptr && table->rowCount > mostRows;
    });
    return isTooLong
               ? failure(Tr::tr("a PDF takes at most %1 rows in a table; print it as .html").arg(mostRows))
               : Result<>();
}

} // namespace

Result<QByteArray> toPdf(const Document& document)
{
    return checkPrintable(document).map([&] {
        const Pages pages(document);
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        QPdfWriter writer(&file);
        writer.setTitle(document.title);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({});
        writer.setResolution(96);
        QPainter painter(&writer);
        for (int page = 0; page < pages.count() && (page == 0 || writer.newPage()); ++page) {
            pages.paint(painter, page);
        }
        painter.end();
        return file.data();
    });
}

Result<PageImages> pagesAsImages(const Document& document, int pixels, int mostPages)
{
    return checkPrintable(document).map([&] {
        const Pages pages(document);
        PageImages images{pages.count()};
        for (int page = 0; page < std::min(pages.count(), mostPages); ++page) {
            QImage& image = images.first.emplace_back((paperSize * (pixels / paperSize.width())).toSize(),
                                                      QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            pages.paint(painter, page);
        }
        return images;
    });
}

} // namespace busproof
