#include "formats/decoded_text.h"

#include "base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>
#include <array>
#include <string_view>

namespace busproof {
namespace {

bool isHigh(char octet)
{
    return static_cast<unsigned char>(octet) >= 0x80;
}

QByteArray wideEncodingOf(const QByteArray& raw)
{
    std::array<qsizetype, 2> zeros{};
    const qsizetype looked = std::min<qsizetype>(raw.size(), 4096);
    for (qsizetype index = 0; index < looked; ++index) {
        zeros.at(index % 2) += raw[index] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 8 < looked || std::min(zeros[0], zeros[1]) * 8 > looked) {
        return {};
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// By the octets that are Russian letters in just one of the two code pages and no punctuation in the other.
QByteArray cyrillicPageOf(const QByteArray& raw)
{
    constexpr std::string_view punctuation = "\x84\x85\x91\x92\x93\x94\x95\x96\x97\xA0\xA8\xA9\xAB\xAD\xAE";
    qsizetype leadOfDos = 0;
    for (const char sign : raw) {
        const auto octet = static_cast<unsigned char>(sign);
        if (octet > 0x80 && octet < 0xB0 && punctuation.find(sign) == std::string_view::npos) {
            ++leadOfDos;
        } else if ((octet >= 0xC0 && octet < 0xE0) || octet > 0xF1) {
            --leadOfDos;
        }
    }
    return leadOfDos > 0 ? "IBM866" : "windows-1251";
}

QByteArray codePageOf(const QByteArray& raw)
{
    static const QRegularExpression declaration(
        QStringLiteral(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QByteArray declared = declaration.match(QString::fromLatin1(raw.left(200))).captured(1).toLatin1();
    if (!declared.isEmpty() && !declared.toUpper().startsWith("UTF") &&
        !declared.toUpper().contains("ASCII") && QStringDecoder(declared.constData()).isValid()) {
        // Files that say Latin-1 are written on Windows, with its dashes and quotes.
        return declared.toUpper() == "ISO-8859-1" ? "windows-1252" : declared;
    }
    qsizetype high = 0;
    qsizetype inWords = 0;
    for (qsizetype index = 0; index < raw.size(); ++index) {
        high += isHigh(raw[index]) ? 1 : 0;
        inWords +=
            index >= 2 && isHigh(raw[index]) && isHigh(raw[index - 1]) && isHigh(raw[index - 2]) ? 1 : 0;
    }
    return inWords * 4 > high ? cyrillicPageOf(raw) : "windows-1252";
}

/// For UTF-8 into which something was pasted from a code page. Nothing if most of it is not UTF-8.
std::optional<QByteArray> mendedUtf8(const QByteArray& raw)
{
    QStringDecoder western("windows-1252");
    QByteArray mended;
    qsizetype lead = 0;
    for (auto begin = raw.begin(); begin != raw.end();) {
        const auto high = std::find_if(begin, raw.end(), isHigh);
        const auto end = std::find_if_not(high, raw.end(), isHigh);
        const QByteArrayView run(high, end);
        if (!run.isEmpty()) {
            lead += run.isValidUtf8() ? 1 : -1;
        }
        mended.append(QByteArrayView(begin, high));
        mended.append(run.isValidUtf8() ? run.toByteArray() : QString(western.decode(run)).toUtf8());
        begin = end;
    }
    return lead >= 0 ? std::optional(mended) : std::nullopt;
}

} // namespace

DecodedText decodeText(QByteArray raw)
{
    using Mark = std::pair<QByteArrayView, const char*>;
    DecodedText text;
    for (const auto& [mark, encoding] : {Mark{{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
                                         {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
                                         {"\xEF\xBB\xBF", "UTF-8"},
                                         {"\xFF\xFE", "UTF-16LE"},
                                         {"\xFE\xFF", "UTF-16BE"}}) {
        if (text.encoding.isEmpty() && raw.startsWith(mark)) {
            text.byteOrderMark = mark.toByteArray();
            text.encoding = encoding;
        }
    }
    raw.remove(0, text.byteOrderMark.size());
    if (text.encoding.isEmpty()) {
        text.encoding = wideEncodingOf(raw);
    }
    // Some tools put a UTF-8 mark before single-octet text.
    if (text.encoding.isEmpty() || text.encoding == "UTF-8") {
        const auto utf8 = raw.isValidUtf8() ? raw : mendedUtf8(raw);
        text.encoding = utf8 ? "UTF-8" : codePageOf(raw);
        raw = utf8.value_or(raw);
    }
    text.utf8 = text.encoding == "UTF-8"
                    ? std::move(raw)
                    : QString(QStringDecoder(text.encoding.constData()).decode(raw)).toUtf8();
    return text;
}

std::optional<QByteArray> DecodedText::encodedLikeThis(const QByteArray& text) const
{
    if (encoding == "UTF-8") {
        return byteOrderMark + text;
    }
    QStringEncoder encoder(encoding.constData());
    const QByteArray encoded = encoder.encode(QString::fromUtf8(text));
    return encoder.hasError() ? std::nullopt : std::optional(byteOrderMark + encoded);
}

void DecodedText::noteGuess(const QString& path, QStringList* notes) const
{
    if (notes != nullptr && !encoding.startsWith("UTF")) {
        *notes
            << path + ": " +
                   Tr::tr(
                       "the file names no encoding and was read as %1; if texts look wrong, save it as UTF-8")
                       .arg(encoding);
    }
}

} // namespace busproof
