// The orders that become requests to the other station.
#pragma once

#include "telecontrol/requester.h"

namespace busproof::telecontrol {

std::span<const Verb> requestVerbs();

/// `way` is the direction in which the asker controls.
Result<Request> requestOf(const Order& order, const Terms& terms, Mark way);

/// What the user must agree to, naming the point. Empty if the request changes nothing.
QString questionOf(const Request& request, const Terms& terms);

} // namespace busproof::telecontrol
