// IEC 104 links that report a value now and then, fed to a watch in simulated time.
#pragma once

#include "support/scripts.h"
#include "watch/watch.h"

namespace busproof::test {

struct WatchedPlant {
    WatchedPlant(WatchSettings settings, int linkCount);

    /// Each link that is not `silent` reports once in every `step`.
    void run(Duration duration, Duration step, Duration commitEvery);
    /// Hands over what has been recorded.
    void feed();
    Summary stored() const;

    QString project;
    Timestamp now = testStart;
    Recording recording;
    std::vector<Iec104Dialogue> links;
    std::set<std::size_t> silent;
    std::unique_ptr<Watch> watch;
};

} // namespace busproof::test
