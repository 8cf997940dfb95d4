// What a running master or outstation shows. Each table owns a copy of its rows.
#pragma once

#include "report/document.h"
#include "telecontrol/role.h"

namespace busproof::station {

using Roles = std::span<const std::unique_ptr<telecontrol::Role>>;

Table linksTable(Roles roles);
Table receivedTable(Roles roles);
Table servedTable(Roles roles);
/// The commands of the first role's form that flow in the direction `way`.
Table commandsTable(Roles roles, form::Mark way);

struct CheckoutCount {
    std::size_t ticked = 0;
    std::size_t listed = 0;
};
CheckoutCount checkoutCount(Roles roles);
/// The point-to-point checkout as CSV or XLSX, or to sign as PDF or HTML.
Result<> writeCheckout(Roles roles, const QString& path);

} // namespace busproof::station
