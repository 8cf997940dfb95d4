// Text files in whatever encoding they were saved, as UTF-8. Every reader of users' text starts here.
#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace busproof {

struct DecodedText {
    QByteArray utf8; ///< Without a byte-order mark.
    QByteArray encoding;
    QByteArray byteOrderMark;

    /// `text` as the original file would hold it; nothing if its encoding lacks a letter.
    std::optional<QByteArray> encodedLikeThis(const QByteArray& text) const;
    /// Adds a note on the file if its encoding was guessed. `notes` may be null.
    void noteGuess(const QString& path, QStringList* notes) const;
};

/// Believes a byte-order mark, then the octets themselves if they are UTF-16 or UTF-8, and only then an XML
/// declaration, which editors leave standing when they convert a file. What remains is Cyrillic
/// (Windows-1251 or DOS 866) if its letters come in whole words, and Windows-1252 if not.
DecodedText decodeText(QByteArray raw);

} // namespace busproof
