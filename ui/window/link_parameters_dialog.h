// Asks for the agreed IEC 104 windows and timers.
#pragma once

#include "iec104/link_parameters.h"

class QWidget;

namespace busproof::ui {

std::optional<iec104::LinkParameters> askLinkParameters(QWidget* parent,
                                                        const iec104::LinkParameters& current);

} // namespace busproof::ui
