// Rebuilds the saves and restores that a controller performs for its devices.
#pragma once

#include "profinet/rt_frames.h"
#include "profisafe/f_record.h"
#include "profisafe/ipar_codec.h"

namespace busproof::profisafe {

class IParMonitor {
public:
    struct Owner {
        FrameChannel* channel = nullptr;
        profinet::SubmodulePlace place;
        std::string label;
        std::optional<FRecord> record;
    };

    /// `lastSaved` must outlive it.
    explicit IParMonitor(const std::map<std::uint16_t, ByteBuffer>& lastSaved) : m_archived(lastSaved) {}

    void alarm(const Owner& owner, const profinet::AlarmFrame& alarm, Moment at);
    /// True if it is a restore.
    bool recordWritten(const Owner& owner, const profinet::RecordAccess& request);
    void recordAnswered(const Owner& owner, const profinet::RecordAccess& response, bool isRead,
                        std::uint32_t status, Moment at);
    void connectionEnded(const Owner& owner)
    {
        abandon(owner.label, Tr::phrase("the connection ended first"));
    }
    void conclude(Timestamp end);

    const std::vector<IParVersion>& blocks() const { return m_blocks; }

private:
    struct Open {
        Owner owner;
        IParRequest request;
        Moment asked;
        std::optional<ByteBuffer> written;
    };

    void abandon(const std::string& label, Phrase why);
    void finish(const Open& open, Bytes data, Moment at);

    const std::map<std::uint16_t, ByteBuffer>& m_archived;
    std::map<std::string, Open> m_open;
    std::vector<IParVersion> m_blocks;
    std::size_t m_kept = 0;
};

} // namespace busproof::profisafe
