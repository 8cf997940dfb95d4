// Walks the elements of XML that nobody has vouched for: entities and deep nesting are refused.
#pragma once

#include "base/result.h"

#include <QBuffer>
#include <QXmlStreamReader>

namespace busproof {

class XmlReader {
public:
    static constexpr int deepestNesting = 64;

    /// `utf8` comes from decodeText(), so its declaration is not looked at again.
    XmlReader(QString fileName, const QByteArray& utf8);

    /// Goes to the next child of the element at `depth`, past whatever of the last child was not read.
    /// The document is at depth 0. False at that element's end, and after an error.
    bool nextChild(int depth);

    /// The text inside the current element and its children.
    QString readText();

    int depth() const { return m_depth; }
    QStringView name() const { return m_xml.name(); }
    std::int64_t line() const { return m_xml.lineNumber() + m_linesSkipped; }
    double shareRead() const
    {
        return static_cast<double>(m_device.pos()) / static_cast<double>(m_device.size() + 1);
    }

    /// By its name without prefix. Null if absent.
    QString attribute(QStringView wanted) const;

    /// Stops the reading, with the current line.
    void fail(const QString& cause);

    /// Reads to the end, which may show that the file is cut off.
    Result<> finish();

private:
    QXmlStreamReader::TokenType next();

    QString m_fileName;
    QBuffer m_device;
    QXmlStreamReader m_xml;
    std::int64_t m_linesSkipped = 0;
    int m_depth = 0;
};

} // namespace busproof
