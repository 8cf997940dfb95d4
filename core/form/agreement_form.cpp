#include "form/agreement_form.h"

#include "iec104/asdu_types.h"
#include "iec104/causes.h"

#include <set>

namespace busproof::form {

int columnOf(int cause)
{
    using namespace iec104::cause;
    if (cause < stationInterrogation || cause > lastCounterGroup) {
        return cause;
    }
    return cause < counterInterrogation ? stationInterrogation : counterInterrogation;
}

QString columnTitle(int column)
{
    return QString::number(column) + (column == 20 ? "-36" : "") + (column == 37 ? "-41" : "");
}

std::span<const int> gridColumns()
{
    static constexpr std::array columns{1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11,
                                        12, 13, 20, 37, 44, 45, 46, 47, 48, 49};
    return columns;
}

bool isForbiddenType(int type)
{
    const iec104::AsduType* known = iec104::findType(static_cast<std::uint8_t>(type));
    return known != nullptr ? known->isSerialOnly()
                            : type < iec104::type_id::firstPrivate &&
                                  iec104::typeName(static_cast<std::uint8_t>(type)).empty();
}

bool isForbiddenCell(int type, int column)
{
    const iec104::AsduType* known = iec104::findType(static_cast<std::uint8_t>(type));
    return isForbiddenType(type) || (known != nullptr && column < iec104::cause::firstPrivate &&
                                     !known->allows(static_cast<std::uint8_t>(column)));
}

void AgreementForm::setMark(int type, Mark mark)
{
    types[type].mark = mark;
    if (types[type] == TypeRow()) {
        types.erase(type);
    }
}

void AgreementForm::setMark(int type, int column, Mark mark)
{
    types[type].causes[column] = mark;
    if (mark == Mark::None) {
        types[type].causes.erase(column);
    }
    setMark(type, markOf(type));
}

Origin AgreementForm::originOf(std::string_view key) const
{
    const auto found = origins.find(key);
    if (found == origins.end() ||
        (found->second == Origin::Default && settings.text(key) != Settings().text(key))) {
        return Origin::Agreed;
    }
    return found->second;
}

Result<> AgreementForm::set(std::string_view key, const QString& value)
{
    return settings.set(key, value).map([&] { origins.erase(std::string(key)); });
}

void AgreementForm::addMissingStations()
{
    std::set<std::optional<std::uint32_t>> known;
    for (const Settings& station : stations) {
        known.insert(station.number("common_address"));
    }
    for (const Signal& signal : std::as_const(signalList)) {
        if (Settings station; known.insert(signal.commonAddress).second &&
                              station.set("common_address", QString::number(signal.commonAddress))) {
            stations.push_back(station);
        }
    }
}

iec104::LinkParameters AgreementForm::linkParameters() const
{
    iec104::LinkParameters parameters;
    for (const iec104::LinkParameterRange& range : iec104::linkParameterRanges) {
        if (originOf(range.name) != Origin::Default) {
            parameters.*(range.member) = settings.number(range.name);
        }
    }
    return parameters;
}

} // namespace busproof::form
