// A form made ready for judging traffic: indexed, and without Qt's types on the path of a packet.
#pragma once

#include "base/side.h"
#include "form/agreement_form.h"
#include "iec104/asdu.h"

#include <memory>
#include <set>
#include <unordered_map>

namespace busproof::form {

/// The mark that a form needs for `sender` to send this. Both, if either will do.
Mark directionOf(int type, int cause, Side sender);
/// The keys of the functions that an ASDU makes use of, other than the ways of commanding.
std::vector<std::string> functionsOf(const iec104::AsduView& asdu);
/// The key of a command's way, such as "command.select". Null for a type that cannot be selected.
const char* commandWayOf(const iec104::AsduType& type, bool bySelect);

constexpr std::uint64_t objectKey(std::uint16_t commonAddress, std::uint32_t address)
{
    return std::uint64_t{commonAddress} << 32 | address;
}

class Agreement {
public:
    struct Station {
        std::uint16_t commonAddress = 0; ///< The main one, under which its signals are listed.
        bool hasSignals = false;
        std::optional<Duration> selectTimeout;
        std::map<int, AddressRange> groups;
        std::vector<std::uint32_t> interrogated; ///< The addresses that a station interrogation must bring.
    };

    explicit Agreement(AgreementForm agreed);

    /// Type 0 stands for any.
    const Signal* find(std::uint16_t commonAddress, std::uint32_t address, int type, bool isCommand) const;
    /// A number, a Mark, or 1 for a flag that is set. Nothing if it is not agreed, or only a default.
    std::optional<std::uint32_t> number(std::string_view key) const;
    bool demands(std::string_view key) const { return number(key) == 1U; }
    bool namesOutstation() const { return !m_outstations.empty(); }
    bool isForOutstation(const std::string& ipAddress) const { return m_outstations.contains(ipAddress); }

    AgreementForm form;
    std::map<std::uint16_t, Station> stations; ///< Also under their standby addresses.

private:
    std::unordered_multimap<std::uint64_t, qsizetype> m_rows;
    std::map<std::string, std::uint32_t, std::less<>> m_numbers;
    std::set<std::string> m_outstations;
};

using SharedAgreement = std::shared_ptr<const Agreement>;

/// "192.0.2.1" of "192.0.2.1:2404"
std::string hostOf(const std::string& endpoint);
/// The form that names this outstation, or else the first that names none. Null if there is neither.
const Agreement* agreementFor(std::span<const SharedAgreement> all, const std::string& serverEndpoint);

} // namespace busproof::form
