// What a live role works to: a form, or the plain standard where there is none.
#pragma once

#include "base/network.h"
#include "form/agreement.h"
#include "iec104/link_machine.h"

namespace busproof::telecontrol {

using form::Mark;

struct PointAddress {
    std::uint16_t station = 0;
    std::uint32_t address = 0;

    QString text() const { return QStringLiteral("%1/%2").arg(station).arg(address); }
    std::uint64_t key() const { return form::objectKey(station, address); }
    bool operator==(const PointAddress&) const = default;
};

/// "Pump 1: Motor (88/1)", or "88/1" without a signal.
QString pointText(const form::Signal* signal, PointAddress point);
/// A number in the signal's unit, "on", "off" or a state's text, as the wire holds it.
Result<double> rawValue(const form::Signal* signal, int type, const QString& text);
/// The reverse.
QString valueText(const form::Signal* signal, int type, double raw);

class Terms {
public:
    explicit Terms(form::SharedAgreement agreed);
    static Terms withoutForm(std::uint16_t commonAddress);

    const form::Agreement& agreement() const { return *m_agreement; }
    const form::AgreementForm& form() const { return m_agreement->form; }
    bool hasForm() const { return m_hasForm; }
    /// The main common addresses; 1 if the form has none.
    const std::vector<std::uint16_t>& stations() const { return m_stations; }
    std::optional<Duration> stationSeconds(std::uint16_t station, std::string_view key) const;
    std::optional<Duration> seconds(std::string_view key) const;

    bool marks(int type, Mark way) const { return form::covers(form().markOf(type), way); }
    bool marks(int type, int cause, Mark way) const;
    /// A function that is marked in any direction, or a rule that is set.
    bool uses(std::string_view key) const { return m_agreement->number(key).value_or(0) != 0; }

    /// By family: whether any of its types is marked.
    std::array<bool, 256> familiesFlowing(Mark way) const;
    /// The kind of value of a signal, guessed from its other columns if it lists no type.
    static int familyOfValue(const form::Signal& signal);
    /// The marked type in which a family's values go with this cause, preferring `listed`. Null if none.
    const iec104::AsduType* typeFor(int family, const QList<int>& listed, int cause, Mark way) const;
    /// Null if the signal lists none that is marked.
    const iec104::AsduType* commandType(const form::Signal& signal, Mark way) const;
    bool isTerminated(const iec104::AsduType& command, Mark way) const;

    /// "88/1537", "1537" at the station that lists it or else the first, or a signal's name.
    Result<PointAddress> findPoint(const QString& text, bool isCommand) const;
    /// The present in the agreed zone, as the time and quality of a reading.
    Reading timeTag(const Network& network) const;

    iec104::LinkSettings link;

private:
    form::SharedAgreement m_agreement;
    std::vector<std::uint16_t> m_stations;
    bool m_hasForm = true;
    bool m_isLocalTime = false;
    bool m_usesSummerBit = false;
};

/// What the parts of one role share.
struct Context {
    Network& network;
    Journal& journal;
    Terms terms;

    void note(const QString& link, const QString& what, const QString& result, bool succeeded = true) const
    {
        journal.step({network.wall(), network.wall(), link, what, result, succeeded});
    }
    /// Repeats with one host for one reason fold into one finding.
    void report(const FindingKind* kind, const NetworkAddress& peer, const char* key, Phrase why) const;
};

/// One that holds a single object. The type must be known.
ByteBuffer asduOf(const iec104::AsduHeader& header, const iec104::InformationObject& object);
/// A request sent back with another cause.
ByteBuffer mirrored(const iec104::AsduView& request, int cause, bool isNegative = false);

} // namespace busproof::telecontrol
