// Reads a PROFIBUS GSD file.
#pragma once

#include "gsd/device_file.h"
#include "gsd/gsd_lexer.h"

#include <map>

namespace busproof::gsd {

/// Where the text states what can be edited of one safety module.
struct GsdPlaces {
    struct Parameter {
        TextSpan defaultValue;
        TextSpan allowed;
    };

    std::optional<TextSpan> crc0;
    std::map<profisafe::FParameter, Parameter> parameters;
};

bool isGsd(const QByteArray& utf8);

/// `places` gets one entry for each safety module.
Result<DeviceFile> readGsd(const QString& name, const QByteArray& utf8,
                           std::vector<GsdPlaces>* places = nullptr);

} // namespace busproof::gsd
