#include "report/pdf_writer.h"

#include "report/paper_layout.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace busproof {
namespace {

// In pixels, at 96 to the inch.
constexpr QSizeF paperSize(794, 1123);
constexpr QRectF textArea(64, 44, 686, 1010);

class Pages {
public:
    explicit Pages(const Document& document)
        : m_title(document.title), m_pages(layOutPages(document, textArea.size()))
    {}

    int count() const { return static_cast<int>(m_pages.size()); }

    void paint(QPainter& painter, int page) const
    {
        painter.save();
        const double scale = painter.device()->width() / paperSize.width();
        painter.scale(scale, scale);
        painter.setFont(paperFont(9));
        painter.setPen(QColor::fromRgb(Drawing::ink));
        const QRectF foot(textArea.left(), textArea.bottom() + 18, textArea.width(), 16);
        painter.drawText(foot, Qt::AlignLeft, painter.fontMetrics().elidedText(m_title, Qt::ElideRight, 520));
        painter.drawText(foot, Qt::AlignRight, Tr::tr("Page %1 of %2").arg(page + 1).arg(count()));
        painter.translate(textArea.topLeft());
        for (const PaperStrip& strip : m_pages.at(page)) {
            paintDrawing(painter, strip.drawing);
            for (const PaperStrip::Line& line : strip.lines) {
                painter.setFont(line.font);
                painter.setPen(QColor::fromRgb(line.colour));
                painter.drawText(line.at, line.text);
            }
            painter.translate(0, strip.height);
        }
        painter.restore();
    }

private:
    QString m_title;
    std::vector<PaperPage> m_pages;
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
