// Reads the packets of one pcap or pcapng file, one at a time.
#pragma once

#include "base/result.h"
#include "base/text.h"
#include "capture/packet.h"

#include <memory>

namespace busproof {

/// What reading has shown about the file so far.
struct CaptureCondition {
    std::int64_t octetsRead = 0;
    std::int64_t dropped = 0;     ///< As the capturing program recorded it.
    std::optional<Phrase> damage; ///< Why reading stopped before the end.
};

class CaptureFile {
public:
    virtual ~CaptureFile() = default;

    /// Fills in time, link type, bytes and wire length. False at the end, or at damage.
    virtual bool read(Packet& packet) = 0;

    const CaptureCondition& condition() const { return m_condition; }

protected:
    bool stopAtCut() { return stop(Tr::phrase("the file ends in the middle of a packet")); }
    bool stopAtDamage() { return stop(Tr::phrase("the next record is damaged")); }

    CaptureCondition m_condition;

private:
    bool stop(Phrase why)
    {
        m_condition.damage = why;
        return false;
    }
};

/// Tells the format by content, whatever the file's name.
Result<std::unique_ptr<CaptureFile>> openCaptureFile(const QString& path);

/// "105 (IEEE802_11)"
std::string linkTypeText(LinkType type);

QString unsupportedLinkTypeText(LinkType type);

} // namespace busproof
