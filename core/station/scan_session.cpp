#include "station/modbus_session.h"

#include <QJsonArray>
#include <QJsonObject>

namespace busproof::station {

namespace {

/// Reads one input register from each unit. An exception shows a unit as well as a value does.
class ScanSession final : public Session {
public:
    ScanSession() : Session(modbusSpoken()) {}

    Result<> begin(const ScanSetup& setup, const RecordOptions& record)
    {
        const auto address = LineAddress::parse(setup.address);
        const auto units = parseUnits(setup.units);
        if (!address || !units) {
            return failure(address ? units.error() : address.error());
        }
        m_poller.emplace(network(), static_cast<Journal&>(*this),
                         makeSerialBusLine(network(), *address, &recorder()),
                         meter::PollTiming{setup.timeout});
        for (const std::uint8_t unit : *units) {
            // Unit 0 is a serial line's broadcast, which none answers.
            if (unit != 0 || !address->serial) {
                ++m_wanted;
                m_poller->ask(
                    unit, [] { return meter::readRequest(modbus::Table::InputRegisters, {0, 1}); },
                    [this, unit](const Result<modbus::Pdu>& answer) { take(unit, answer); });
            }
        }
        return beginRecord(record, {});
    }

    Result<Question> questionOf(const Order& /*order*/) const override { return Question(); }
    bool isReady() const override { return true; }
    bool isDone() const override { return m_asked == m_wanted; }
    bool isDiagnosed() const override { return false; }
    Result<> health() const override
    {
        return m_poller->lineProblem().isEmpty() ? Result<>()
                                                 : failure(m_poller->line().name(), m_poller->lineProblem());
    }
    Result<> achievement(bool /*isOver*/) const override { return {}; }

    QJsonObject json() const override
    {
        QJsonArray units;
        for (const auto& [unit, answer] : m_found) {
            units.append(QJsonObject{{"unit_id", unit}, {"answer", answer}});
        }
        return {{"units", units}, {"asked", m_asked}};
    }

private:
    void take(std::uint8_t unit, const Result<modbus::Pdu>& answer)
    {
        m_asked += m_isOver ? 0 : 1;
        if (answer && !meter::isGatewayException(answer->exception.value_or(0))) {
            m_found.emplace_back(
                unit, answer->exception
                          ? meter::exceptionText(*answer->exception)
                          : Tr::tr("input register 0 holds %1").arg(ByteReader(answer->data).u16be()));
            step({wall(), wall(), m_poller->line().name(), Tr::tr("unit %1").arg(unit),
                  m_found.back().second});
        }
    }

    void carryOutOwn(const Order& /*order*/, const OrderDone& done) override
    {
        done(failure(Tr::tr("a scan takes no orders")));
    }

    SessionView ownView() const override
    {
        const bool answersAll = m_asked > 8 && std::ssize(m_found) == m_asked;
        return {
            {m_found.empty() ? Tone::Unknown : Tone::Good,
             Tr::tr("Units that answer: %1. Asked: %2 of %3").arg(m_found.size()).arg(m_asked).arg(m_wanted),
             answersAll ? Tr::tr("Every id answers, so this is probably one device that ignores the unit id.")
                        : QString()},
            {{"units", Tr::tr("Units"),
              tableOf({{Tr::tr("Unit id"), true}, {Tr::tr("Answer")}}, m_found,
                      [](const auto& one) { return Row{numberCell(one.first), {one.second}}; })}}};
    }

    void windDown() override
    {
        m_isOver = true;
        m_poller->stop();
    }
    bool isClosed() const override { return true; }

    std::optional<meter::Poller> m_poller;
    std::vector<std::pair<std::uint8_t, QString>> m_found;
    int m_wanted = 0;
    int m_asked = 0;
    bool m_isOver = false;
};

} // namespace

Result<std::unique_ptr<Session>> makeScanSession(const ScanSetup& setup, const RecordOptions& record)
{
    return begun<ScanSession>(setup, record);
}

} // namespace busproof::station
