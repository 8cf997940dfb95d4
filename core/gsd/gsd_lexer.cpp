#include "gsd/gsd_lexer.h"

#include <algorithm>
#include <array>

namespace busproof::gsd {
namespace {

constexpr char endOfFileMark = 0x1A;

bool isLineEnd(char letter)
{
    return letter == '\n' || letter == '\r';
}

bool isSeparator(char letter)
{
    return static_cast<unsigned char>(letter) <= ' ' || letter == '=' || letter == ',' || letter == '(' ||
           letter == ')' || letter == '\\';
}

} // namespace

GsdLexer::GsdLexer(const QByteArray& utf8)
    : m_text(utf8), m_size(utf8.contains(endOfFileMark) ? utf8.indexOf(endOfFileMark) : utf8.size())
{}

// LF, CR LF, CR CR LF, or CR alone.
bool GsdLexer::takeLineEnd()
{
    const QByteArrayView rest = QByteArrayView(m_text).sliced(m_place, m_size - m_place);
    const std::array<QByteArrayView, 4> ends{"\n", "\r\n", "\r\r\n", "\r"};
    const auto* end = std::find_if(ends.data(), ends.data() + ends.size(),
                                   [&](QByteArrayView one) { return rest.startsWith(one); });
    if (end == ends.data() + ends.size()) {
        return false;
    }
    m_place += end->size();
    ++m_line;
    return true;
}

void GsdLexer::skipComment()
{
    while (m_place < m_size && !isLineEnd(m_text.at(m_place))) {
        ++m_place;
    }
}

// A backslash continues the line also inside a string, and also when a comment follows it.
bool GsdLexer::takeContinuation()
{
    if (m_text.at(m_place) != '\\') {
        return false;
    }
    qsizetype after = m_place + 1;
    while (after < m_size && (m_text.at(after) == ' ' || m_text.at(after) == '\t')) {
        ++after;
    }
    if (after == m_size || (m_text.at(after) != ';' && !isLineEnd(m_text.at(after)))) {
        return false;
    }
    m_place = after;
    skipComment();
    takeLineEnd();
    return true;
}

Token GsdLexer::readString()
{
    const qsizetype begin = m_place++;
    QByteArray inside;
    while (m_place < m_size && m_text.at(m_place) != '"' && !isLineEnd(m_text.at(m_place))) {
        if (!takeContinuation()) {
            inside += m_text.at(m_place++);
        }
    }
    m_place += m_place < m_size && m_text.at(m_place) == '"' ? 1 : 0;
    return {QString::fromUtf8(inside), {begin, m_place}};
}

Token GsdLexer::readWord()
{
    const qsizetype begin = m_place++;
    const auto endsWord = [](char letter) {
        return isSeparator(letter) || letter == '-' || letter == ';' || letter == '"';
    };
    while (m_text.at(begin) != '-' && m_place < m_size && !endsWord(m_text.at(m_place))) {
        ++m_place;
    }
    return {QString::fromUtf8(m_text.constData() + begin, m_place - begin), {begin, m_place}};
}

bool GsdLexer::next(GsdStatement& statement)
{
    statement = {};
    while (m_place < m_size) {
        const char letter = m_text.at(m_place);
        if (isLineEnd(letter)) {
            takeLineEnd();
            if (statement.line != 0) {
                return true;
            }
        } else if (letter == ';') {
            skipComment();
        } else if (isSeparator(letter)) {
            m_place += takeContinuation() ? 0 : 1;
        } else if (statement.line == 0) {
            statement.line = m_line;
            statement.keyword = (letter == '"' ? readString() : readWord()).text.toLower();
        } else {
            statement.arguments.push_back(letter == '"' ? readString() : readWord());
        }
    }
    return statement.line != 0;
}

} // namespace busproof::gsd
