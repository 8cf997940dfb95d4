// How long work tells where it is, and learns that it should stop.
#pragma once

#include "base/result.h"
#include "base/text.h"

#include <functional>

namespace busproof {

/// Called with the share done, 0 to 1, on the working thread. Returning false cancels the work.
using Progress = std::function<bool(double)>;

inline bool carryOn(const Progress& progress, double share)
{
    return !progress || progress(share);
}

/// Maps one stage's own 0..1 onto its part of the whole.
inline Progress stageOf(const Progress& whole, double from, double to)
{
    return [=](double share) { return carryOn(whole, from + (share * (to - from))); };
}

inline tl::unexpected<Error> cancellation()
{
    return failure(Error{Tr::tr("Cancelled"), true});
}

} // namespace busproof
