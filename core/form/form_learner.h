// Drafts a form from frames. Traffic shows what is used, and never what else would be supported.
#pragma once

#include "base/counters.h"
#include "form/agreement.h"

namespace busproof::form {

class FormLearner {
public:
    FormLearner();

    void take(int channel, Side sender, Bytes frame);
    /// Raises k, w and the timers where a channel's figures exceed their defaults.
    void takeFigures(const Counters& counters);
    void observe(std::string_view key, const QString& value);
    AgreementForm finish();

private:
    void markFunction(std::string_view key, Mark way);
    void takeObjects(int channel, Side sender, const iec104::AsduView& asdu);

    AgreementForm m_form;
    std::set<std::uint16_t> m_stations;
    std::map<std::pair<std::uint64_t, int>, QList<int>> m_objects; ///< Types by objectKey() and family.
    std::set<std::pair<int, std::uint64_t>> m_selected;
};

} // namespace busproof::form
