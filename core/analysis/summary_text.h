// The names and figures of a summary in words.
#pragma once

#include "analysis/summary.h"

namespace busproof {

struct LabelledValue {
    QString label;
    QString value;
    double number = 0;
};

/// "IEC 104 192.0.2.1:46413 → 192.0.2.2:2404"
QString channelTitle(const Channel& channel);
QString endpointsText(const Channel& channel);
/// Its server or device alone.
QString channelName(const Channel& channel);

/// The few figures that fit on a tile or a line.
QString channelBrief(const Channel& channel);

/// All of a channel's figures.
std::vector<LabelledValue> channelFigures(const Channel& channel);

/// "session.pcap", or "a.pcap and 2 more"
QString capturesTitle(const Summary& summary);

/// The files, their packets and the time that they span.
QString capturesText(const Summary& summary);

/// The channel, the first packet and time, and how often.
QString findingPlaceText(const Summary& summary, const Finding& finding);

} // namespace busproof
