#include "form/form_learner.h"

#include "iec104/apdu.h"
#include "iec104/causes.h"
#include "tables/table_files.h"

#include <algorithm>

namespace busproof::form {

FormLearner::FormLearner()
{
    for (const Section& section : linkSections()) {
        for (const Setting& setting : section.settings) {
            m_form.origins[setting.key] = Origin::Default;
        }
    }
    m_form.origins.erase("");
}

void FormLearner::observe(std::string_view key, const QString& value)
{
    if (m_form.settings.set(key, value)) {
        m_form.origins[std::string(key)] = Origin::Observed;
    }
}

void FormLearner::markFunction(std::string_view key, Mark way)
{
    if (const Mark mark = m_form.settings.mark(key); !covers(mark, way)) {
        observe(key, letterOf(joined(mark, way == Mark::Both ? Mark::Standard : way)));
    }
}

void FormLearner::take(int channel, Side sender, Bytes frame)
{
    const auto apdu = iec104::decodeApdu(frame);
    const auto asdu = apdu.and_then([](const iec104::Apdu& one) { return iec104::decodeAsdu(one.asdu); });
    if (!asdu) {
        return;
    }
    const iec104::AsduHeader& header = asdu->header;
    const Mark needed = directionOf(header.type, header.cause, sender);
    const Mark way = needed == Mark::Both ? Mark::Standard : needed;
    const int column = columnOf(header.cause);
    m_form.setMark(header.type, joined(m_form.markOf(header.type), way));
    m_form.setMark(header.type, column, joined(m_form.markOf(header.type, column), way));
    if (iec104::isRefusalCause(header.cause)) {
        return;
    }
    if (header.originator != 0) {
        observe("originator", "yes");
    }
    for (const std::string& key : functionsOf(*asdu)) {
        markFunction(key, way);
    }
    if (header.commonAddress == iec104::broadcastAddress) {
        observe("broadcast", "yes");
    } else {
        m_stations.insert(header.commonAddress);
    }
    if (asdu->objectCount() > 0 && (asdu->type->isProcessValue() || asdu->type->isProcessCommand())) {
        takeObjects(channel, sender, *asdu);
    }
}

void FormLearner::takeObjects(int channel, Side sender, const iec104::AsduView& asdu)
{
    const iec104::AsduHeader& header = asdu.header;
    for (std::size_t index = 0;
         index < asdu.objectCount() && header.commonAddress != iec104::broadcastAddress &&
         m_objects.size() < mostSheetRows;
         ++index) {
        QList<int>& types =
            m_objects[{objectKey(header.commonAddress, asdu.object(index).address), asdu.type->family}];
        if (!types.contains(header.type)) {
            types.insert(std::ranges::lower_bound(types, header.type) - types.begin(), header.type);
        }
    }
    if (commandWayOf(*asdu.type, true) == nullptr) {
        return;
    }
    const std::pair key(channel, objectKey(header.commonAddress, asdu.object(0).address));
    const bool selects = isSelect(*asdu.type, asdu.object(0));
    if (header.cause == iec104::cause::deactivation) {
        m_selected.erase(key);
    } else if (header.cause == iec104::cause::activation) {
        const bool wasSelected = m_selected.erase(key) > 0;
        markFunction(commandWayOf(*asdu.type, selects || wasSelected),
                     directionOf(header.type, header.cause, sender));
        if (selects && m_selected.size() < mostSheetRows) {
            m_selected.insert(key);
        }
    }
}

void FormLearner::takeFigures(const Counters& counters)
{
    const auto raise = [this](const char* key, std::int64_t least) {
        if (least > m_form.settings.number(key)) {
            observe(key, QString::number(least));
        }
    };
    const auto seconds = [&](const char* name) { return (counters.value(name) + 500'000) / 1'000'000; };
    raise("k", counters.value("most_unacknowledged"));
    raise("w", counters.value("most_acknowledged_at_once"));
    raise("t2", seconds("longest_ack_wait_us"));
    raise("t1", seconds("longest_ack_wait_us") + 1);
    raise("t3", seconds("longest_silence_us"));
}

AgreementForm FormLearner::finish()
{
    for (const std::uint16_t address : m_stations) {
        if (Settings station; station.set("common_address", QString::number(address))) {
            m_form.stations.push_back(station);
        }
    }
    for (const auto& [key, types] : m_objects) {
        Signal& signal = m_form.signalList.emplace_back(Signal{static_cast<std::uint16_t>(key.first >> 32)});
        (key.second >= 45 ? signal.command : signal.value) = {static_cast<std::uint32_t>(key.first), types};
    }
    return std::move(m_form);
}

} // namespace busproof::form
