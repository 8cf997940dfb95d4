#include "formats/json_reader.h"

#include "base/text.h"
#include "formats/decoded_text.h"

#include <QJsonDocument>

#include <set>
#include <string_view>
#include <vector>

namespace busproof {
namespace {

/// Qt's own limit.
constexpr std::size_t deepestJson = 1024;
constexpr std::string_view jsonBlanks = " \t\r\n";

struct JsonFault {
    std::size_t offset = 0;
    QString cause;
};

std::size_t closingQuote(std::string_view text, std::size_t opening)
{
    std::size_t at = opening + 1;
    while (at < text.size() && text[at] != '"') {
        at += text[at] == '\\' ? 2U : 1U;
    }
    return at;
}

char signAfter(std::string_view text, std::size_t at)
{
    const std::size_t next = text.find_first_not_of(jsonBlanks, at + 1);
    return next == std::string_view::npos ? '\0' : text[next];
}

/// Blanks trailing commas and finds the first comment or repeated key. Syntax is left to Qt.
std::optional<JsonFault> tidyJson(QByteArray& utf8)
{
    const std::string_view text(utf8.data(), static_cast<std::size_t>(utf8.size()));
    std::vector<std::set<std::string_view>> keys(1);
    for (std::size_t at = 0; at < text.size() && !keys.empty() && keys.size() <= deepestJson + 1; ++at) {
        const char sign = text[at];
        if (sign == '"') {
            const std::size_t start = at + 1;
            at = closingQuote(text, at);
            const std::string_view key = text.substr(start, at - start);
            if (signAfter(text, at) == ':' && !keys.back().insert(key).second) {
                return JsonFault{at, Tr::tr("the key \"%1\" is given twice; keep one of them")
                                         .arg(QString::fromUtf8(QByteArrayView(key)).left(40))};
            }
        } else if (sign == '{' || sign == '[') {
            keys.emplace_back();
        } else if (sign == '}' || sign == ']') {
            keys.pop_back();
        } else if (sign == ',' && (signAfter(text, at) == '}' || signAfter(text, at) == ']')) {
            utf8[static_cast<qsizetype>(at)] = ' ';
        } else if (keys.size() > 1 && (text.substr(at, 2) == "//" || text.substr(at, 2) == "/*")) {
            return JsonFault{at, Tr::tr("JSON has no comments, and saving would lose this one; take it out")};
        }
    }
    return std::nullopt;
}

} // namespace

Result<QJsonObject> parseJsonObject(const QString& name, const QByteArray& content, const QString& notJson)
{
    QByteArray text = decodeText(content).utf8;
    std::optional<JsonFault> fault = tidyJson(text);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    // A lost bracket or quote makes later keys look repeated, so the earlier fault is the true one.
    const auto offset = static_cast<std::size_t>(error.offset);
    if (error.error != QJsonParseError::NoError && (!fault || offset < fault->offset)) {
        fault = JsonFault{offset, notJson.arg(error.errorString())};
    }
    if (fault) {
        return failure(name, text.left(static_cast<qsizetype>(fault->offset)).count('\n') + 1, fault->cause);
    }
    return document.object();
}

} // namespace busproof
