#include "ui/safety/record_inspector.h"

#include "base/finding_text.h"
#include "profisafe/record_checks.h"
#include "report/safety_tables.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace busproof::ui {

RecordInspector::RecordInspector() : m_hex(new QLineEdit), m_result(new StatusBanner(1))
{
    m_hex->setObjectName("pastedRecord");
    m_hex->setAccessibleName(Tr::tr("Record in hex"));
    m_hex->setClearButtonEnabled(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_hex);
    column->addWidget(m_result);
    connect(m_hex, &QLineEdit::textChanged, this, &RecordInspector::inspect);
    setConfigured(std::nullopt);
}

void RecordInspector::setConfigured(const std::optional<profisafe::FRecord>& record)
{
    m_configured = record;
    m_hex->setPlaceholderText(
        record ? Tr::tr("Paste a record or PROFIBUS block in hex to verify it and compare it with this one")
               : Tr::tr("Paste a record or PROFIBUS block in hex to decode and verify it"));
    inspect();
}

void RecordInspector::inspect()
{
    m_result->setVisible(!m_hex->text().trimmed().isEmpty());
    const auto received = profisafe::parseRecord(m_hex->text());
    if (!received) {
        m_result->setStatus(Tone::Unknown, Tr::tr("Not a record"), received.error().message);
        return;
    }
    const std::vector<Finding> findings = checkReceived(*received, m_configured ? &*m_configured : nullptr);
    QStringList remarks;
    for (const Finding& finding : findings) {
        const FindingText text = describe(finding);
        remarks << (finding.code == "profisafe.parameters_differ" ? text.seen + u' ' + text.expected
                                                                  : text.seen);
    }
    const Table decoded = recordTable(*received);
    QStringList values{received->record.mode()};
    for (std::size_t index = 0; index < decoded.rowCount; ++index) {
        const Row row = decoded.row(index);
        values << row[0].text + QChar(QChar::Nbsp) + row[1].text;
    }
    remarks << values.join(", ");
    const QString allRight = m_configured ? Tr::tr("CRC1 is right, and the record is the configured one")
                                          : Tr::tr("CRC1 is right");
    const auto worst = std::ranges::max_element(findings, {}, &Finding::severity);
    m_result->setStatus(findings.empty() ? Tone::Good : worstTone(findings),
                        findings.empty() ? allRight : describe(*worst).title, remarks.join(u'\n'));
}

} // namespace busproof::ui
