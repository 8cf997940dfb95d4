// The command that lists packets and their fields, as the Traffic page does.
#pragma once

#include "app/cli/console.h"

#include <QStringList>

namespace busproof::cli {

struct TrafficArguments {
    QStringList captures;
    QString project; ///< Instead of captures: the packets that it keeps as proof.
    QString filter;
    QString output;
    bool fields = false;
    bool json = false;
};

Outcome traffic(const TrafficArguments& arguments);

} // namespace busproof::cli
