#include "telecontrol/terms.h"

#include "form/presets.h"
#include "iec104/causes.h"

#include <algorithm>
#include <cmath>

namespace busproof::telecontrol {

namespace {

bool isDoubleState(int family)
{
    return family == 3 || family == 46 || family == 47;
}

bool isState(int family)
{
    return family == 1 || family == 45 || isDoubleState(family);
}

/// For off and on.
std::array<QString, 2> stateWords(int family)
{
    return family == 47 ? std::array<QString, 2>{"lower", "higher"} : std::array<QString, 2>{"off", "on"};
}

} // namespace

QString pointText(const form::Signal* signal, PointAddress point)
{
    return signal == nullptr || signal->fullName().isEmpty()
               ? point.text()
               : QStringLiteral("%1 (%2)").arg(signal->fullName(), point.text());
}

Result<double> rawValue(const form::Signal* signal, int type, const QString& text)
{
    const int family = form::familyOf(type);
    const auto says = [&](const QString& word) {
        return !word.isEmpty() && text.compare(word, Qt::CaseInsensitive) == 0;
    };
    const double off = isDoubleState(family) ? 1 : 0;
    if (isState(family) && (says(stateWords(family)[0]) || (signal != nullptr && says(signal->offText)))) {
        return off;
    }
    if (isState(family) && (says(stateWords(family)[1]) || (signal != nullptr && says(signal->onText)))) {
        return off + 1;
    }
    bool isNumber = false;
    const double number = QString(text).replace(u',', u'.').toDouble(&isNumber);
    // 1 is on for a single command and off for a double one, so the latter takes words alone.
    if (isState(family) && (!isNumber || family >= 46 || number != std::round(number) || number < 0 ||
                            number > (family == 3 ? 3 : 1))) {
        return failure(Tr::tr("\"%1\" is no state; write %2 or %3")
                           .arg(text.left(40), stateWords(family)[1], stateWords(family)[0]));
    }
    if (!isNumber || !std::isfinite(number)) {
        return failure(Tr::tr("\"%1\" is no number").arg(text.left(40)));
    }
    return signal == nullptr ? number : number / signal->scaled(type, 1);
}

QString valueText(const form::Signal* signal, int type, double raw)
{
    const int family = form::familyOf(type);
    if (const double state = raw - (isDoubleState(family) ? 1 : 0);
        isState(family) && (state == 0 || state == 1)) {
        const QString named = signal == nullptr ? QString() : signal->valueText(1, state);
        return named.isEmpty() ? stateWords(family).at(state == 0 ? 0 : 1) : named;
    }
    const QString listed = signal == nullptr ? QString() : signal->valueText(type, raw);
    return listed.isEmpty() ? numberText(raw) : listed;
}

Terms::Terms(form::SharedAgreement agreed) : m_agreement(std::move(agreed))
{
    const form::Settings& settings = form().settings;
    link = {.k = static_cast<int>(settings.number("k").value_or(link.k)),
            .w = static_cast<int>(settings.number("w").value_or(link.w)),
            .t0 = seconds("t0").value_or(link.t0),
            .t1 = seconds("t1").value_or(link.t1),
            .t2 = seconds("t2").value_or(link.t2),
            .t3 = seconds("t3").value_or(link.t3)};
    for (const auto& [address, station] : m_agreement->stations) {
        if (address == station.commonAddress) {
            m_stations.push_back(address);
        }
    }
    if (m_stations.empty()) {
        m_stations.push_back(1);
    }
    m_isLocalTime = settings.text("clock.zone") == u"local";
    m_usesSummerBit = settings.isOn("clock.summer_time");
}

Terms Terms::withoutForm(std::uint16_t commonAddress)
{
    static const auto standard = std::make_shared<const form::Agreement>(form::presets().front().make());
    Terms terms(standard);
    terms.m_stations = {commonAddress};
    terms.m_hasForm = false;
    return terms;
}

std::optional<Duration> Terms::seconds(std::string_view key) const
{
    const auto number = form().settings.number(key);
    return number ? std::optional<Duration>(std::chrono::seconds(*number)) : std::nullopt;
}

std::optional<Duration> Terms::stationSeconds(std::uint16_t station, std::string_view key) const
{
    for (const form::Settings& listed : form().stations) {
        if (const auto number = listed.number(key); number && listed.number("common_address") == station) {
            return std::chrono::seconds(*number);
        }
    }
    return std::nullopt;
}

bool Terms::marks(int type, int cause, Mark way) const
{
    return marks(type, way) && form::covers(form().markOf(type, form::columnOf(cause)), way);
}

std::array<bool, 256> Terms::familiesFlowing(Mark way) const
{
    std::array<bool, 256> flows{};
    for (const iec104::AsduType& type : iec104::asduTypes()) {
        flows.at(type.family) = flows.at(type.family) || (type.isProcessValue() && marks(type.id, way));
    }
    return flows;
}

int Terms::familyOfValue(const form::Signal& signal)
{
    if (!signal.value.types.isEmpty()) {
        return form::familyOf(signal.value.types.front());
    }
    if (!signal.onText.isEmpty() || !signal.offText.isEmpty()) {
        return 1;
    }
    return signal.fixedPoint ? 11 : 13;
}

const iec104::AsduType* Terms::typeFor(int family, const QList<int>& listed, int cause, Mark way) const
{
    const bool wantsTimeTag = cause == iec104::cause::spontaneous || cause == iec104::cause::request;
    const iec104::AsduType* best = nullptr;
    int bestScore = 0;
    for (const iec104::AsduType& type : iec104::asduTypes()) {
        if (type.family != family || !marks(type.id, cause, way)) {
            continue;
        }
        const int score =
            1 + (listed.contains(type.id) ? 2 : 0) + (type.hasFullTimeTag() == wantsTimeTag ? 1 : 0);
        if (score > bestScore) {
            best = &type;
            bestScore = score;
        }
    }
    return best;
}

const iec104::AsduType* Terms::commandType(const form::Signal& signal, Mark way) const
{
    const QList<int>& listed = signal.command.types;
    const iec104::AsduType* type =
        listed.isEmpty() ? nullptr
                         : typeFor(form::familyOf(listed.front()), listed, iec104::cause::activation, way);
    return type != nullptr && type->isProcessCommand() ? type : nullptr;
}

bool Terms::isTerminated(const iec104::AsduType& command, Mark way) const
{
    const bool isSetPoint = command.family >= 48 && command.family <= 50;
    return marks(command.id, iec104::cause::termination, way) &&
           (!isSetPoint || uses("setpoint.termination"));
}

Result<PointAddress> Terms::findPoint(const QString& text, bool isCommand) const
{
    const QStringList parts = text.split(u'/');
    const auto station = parts.size() == 2 ? parseWholeNumber(parts[0]) : m_stations.front();
    const auto address = parseWholeNumber(parts.back().mid(parts.back().startsWith(u'P') ? 1 : 0));
    if (parts.size() <= 2 && station && address && *station < iec104::broadcastAddress &&
        *address <= form::highestAddress) {
        const auto lists = [&](std::uint16_t one) {
            return parts.size() == 1 && m_agreement->find(one, *address, 0, isCommand) != nullptr;
        };
        const auto listing = std::ranges::find_if(m_stations, lists);
        if (std::ranges::count_if(m_stations, lists) > 1) {
            return failure(Tr::tr("several stations have %1; write COMMON_ADDRESS/ADDRESS").arg(*address));
        }
        return PointAddress{listing != m_stations.end() ? *listing : static_cast<std::uint16_t>(*station),
                            *address};
    }
    std::vector<PointAddress> named;
    for (const form::Signal& signal : form().signalList) {
        const auto& listed = (isCommand ? signal.command : signal.value).address;
        if (listed && (signal.fullName().compare(text, Qt::CaseInsensitive) == 0 ||
                       signal.name.compare(text, Qt::CaseInsensitive) == 0)) {
            named.push_back({signal.commonAddress, *listed});
        }
    }
    if (named.size() == 1 && !text.isEmpty()) {
        return named.front();
    }
    return failure(
        Tr::tr("\"%1\" names %2 points; write COMMON_ADDRESS/ADDRESS, or a full name of the signal list")
            .arg(text.left(80), QString::number(named.size())));
}

Reading Terms::timeTag(const Network& network) const
{
    const LocalZone zone = m_isLocalTime ? network.zone() : LocalZone();
    return {.deviceTime = std::chrono::floor<std::chrono::milliseconds>(network.wall() + zone.offset),
            .quality = zone.isSummer && m_usesSummerBit ? iec104::quality::summerTime : std::uint16_t{0}};
}

void Context::report(const FindingKind* kind, const NetworkAddress& peer, const char* key, Phrase why) const
{
    journal.finding({kind, {}, {{"peer", peer.text()}, {key, why}}, qHash(peer.host + why.source)});
}

ByteBuffer asduOf(const iec104::AsduHeader& header, const iec104::InformationObject& object)
{
    return iec104::encodeAsdu(header, std::span(&object, 1)).value();
}

ByteBuffer mirrored(const iec104::AsduView& request, int cause, bool isNegative)
{
    const iec104::AsduHeader& header = request.header;
    return ByteWriter()
        .u8(header.type)
        .u8((header.sequence ? 0x80 : 0) | request.count)
        .u8((header.test ? 0x80 : 0) | (isNegative ? 0x40 : 0) | cause)
        .u8(header.originator)
        .u16le(header.commonAddress)
        .append(request.body)
        .bytes();
}

} // namespace busproof::telecontrol
