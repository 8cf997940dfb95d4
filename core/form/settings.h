// The lines of the agreement form. This table drives its file, editor, comparison and print.
#pragma once

#include "base/result.h"
#include "base/text.h"

#include <QStringList>

#include <map>
#include <span>

namespace busproof::form {

/// Two bits, so that Both holds the other two.
enum class Mark : std::uint8_t { None, Standard, Reverse, Both };

constexpr bool covers(Mark mark, Mark wanted)
{
    return (static_cast<unsigned>(mark) & static_cast<unsigned>(wanted)) != 0;
}

constexpr Mark joined(Mark first, Mark second)
{
    return static_cast<Mark>(static_cast<unsigned>(first) | static_cast<unsigned>(second));
}

/// "", "X", "R" and "B", in the order of Mark.
const QStringList& markLetters();
QString letterOf(Mark mark);

struct AddressRange {
    std::uint32_t first = 0;
    std::uint32_t last = 0;

    bool contains(std::uint32_t address) const { return address >= first && address <= last; }
};

inline constexpr std::uint32_t highestAddress = 0xFF'FFFF;

struct Setting {
    enum class Kind : std::uint8_t { Text, Number, Mark, Flag, Choice, Ranges, IpAddress, Fixed };

    std::string key; ///< Files hold it: never rename.
    Kind kind = Kind::Text;
    Phrase label;
    QString standard; ///< Its value in a new form. Empty means unused or not agreed.
    std::uint32_t lowest = 0;
    std::uint32_t highest = 0;
    QStringList choices;
    int number = 0; ///< For %1 in the label.

    QString title() const { return number == 0 ? label.text() : label.text().arg(number); }
    /// The value as forms hold it, or what is allowed.
    Result<QString> parse(const QString& text) const;
};

struct Section {
    std::string_view number;
    Phrase title;
    std::vector<Setting> settings;

    QString heading() const { return (qString(number) + u' ' + title.text()).trimmed(); }
};

std::span<const Section> linkSections();
/// Once for each common address.
const Section& stationSection();
/// Of either. Null if there is none.
const Setting* findSetting(std::string_view key);

/// Values by key. One that was never set is its standard.
class Settings {
public:
    QString text(std::string_view key) const;
    std::optional<std::uint32_t> number(std::string_view key) const { return parseWholeNumber(text(key)); }
    Mark mark(std::string_view key) const;
    bool isOn(std::string_view key) const { return text(key) == u"yes"; }
    std::map<int, AddressRange> ranges(std::string_view key) const;
    Result<> set(std::string_view key, const QString& value);

    bool operator==(const Settings&) const = default;

private:
    std::map<std::string, QString, std::less<>> m_values;
};

} // namespace busproof::form
