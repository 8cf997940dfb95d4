// Cuts a GSD file into statements: its lines, with comments dropped and continued lines joined.
#pragma once

#include <QString>

#include <vector>

namespace busproof::gsd {

/// Octets of the UTF-8 text.
struct TextSpan {
    qsizetype begin = 0;
    qsizetype end = 0;
};

/// A word, a number or the inside of a string. Of the signs between them only "-" is kept, as it marks a
/// range.
struct Token {
    QString text;
    TextSpan span;
};

struct GsdStatement {
    QString keyword; ///< In lower case.
    std::vector<Token> arguments;
    std::int64_t line = 0;

    /// Empty if there are not that many.
    QString text(std::size_t index) const
    {
        return index < arguments.size() ? arguments[index].text : QString();
    }
};

class GsdLexer {
public:
    explicit GsdLexer(const QByteArray& utf8);

    /// False at the end.
    bool next(GsdStatement& statement);

    std::int64_t line() const { return m_line; }

private:
    bool takeLineEnd();
    bool takeContinuation();
    void skipComment();
    Token readString();
    Token readWord();

    QByteArray m_text;
    qsizetype m_size;
    qsizetype m_place = 0;
    std::int64_t m_line = 1;
};

} // namespace busproof::gsd
