#include "formats/xml_reader.h"

#include "base/text.h"

namespace busproof {

XmlReader::XmlReader(QString fileName, const QByteArray& utf8) : m_fileName(std::move(fileName))
{
    m_device.setData(utf8);
    m_device.open(QIODevice::ReadOnly);
    const QByteArray start = utf8.left(1024);
    if (start.trimmed().startsWith("<?xml ") && start.contains("?>")) {
        m_linesSkipped = m_device.read(start.indexOf("?>") + 2).count('\n');
    }
    m_xml.setDevice(&m_device);
}

QXmlStreamReader::TokenType XmlReader::next()
{
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (token == QXmlStreamReader::StartElement && ++m_depth > deepestNesting) {
        fail(Tr::tr("elements are nested deeper than the limit of %1").arg(deepestNesting));
    } else if (token == QXmlStreamReader::EndElement) {
        --m_depth;
    } else if (token == QXmlStreamReader::EntityReference ||
               (token == QXmlStreamReader::DTD && m_xml.text().contains(u"<!ENTITY"))) {
        fail(Tr::tr("the file uses XML entities, which are refused"));
    }
    return token;
}

bool XmlReader::nextChild(int depth)
{
    while (m_depth >= depth && !m_xml.atEnd()) {
        if (next() == QXmlStreamReader::StartElement && m_depth == depth + 1) {
            return !m_xml.hasError();
        }
    }
    return false;
}

QString XmlReader::readText()
{
    QString text;
    for (const int depth = m_depth; m_depth >= depth && !m_xml.atEnd();) {
        if (next() == QXmlStreamReader::Characters) {
            text += m_xml.text();
        }
    }
    return text;
}

QString XmlReader::attribute(QStringView wanted) const
{
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute& one : attributes) {
        if (one.name() == wanted) {
            return one.value().isEmpty() ? QStringLiteral("") : one.value().toString();
        }
    }
    return {};
}

void XmlReader::fail(const QString& cause)
{
    if (!m_xml.hasError()) {
        m_xml.raiseError(cause);
    }
}

Result<> XmlReader::finish()
{
    while (!m_xml.atEnd()) {
        next();
    }
    if (!m_xml.hasError()) {
        return {};
    }
    const bool isOurs = m_xml.error() == QXmlStreamReader::CustomError;
    return failure(m_fileName, line(),
                   isOurs ? m_xml.errorString() : Tr::tr("not well-formed XML: %1").arg(m_xml.errorString()));
}

} // namespace busproof
