#include "report/ipar_table.h"

namespace busproof {

Table versionsTable(std::vector<ArchivedVersion> versions)
{
    return tableOf({{Tr::tr("Version"), true},
                    {Tr::tr("F-address"), true},
                    {Tr::tr("State")},
                    {Tr::tr("Time (UTC)")},
                    {Tr::tr("Origin")},
                    {Tr::tr("From")},
                    {Tr::tr("By")},
                    {Tr::tr("Octets"), true},
                    {"F_iPar_CRC"},
                    {"SHA-256"}},
                   std::move(versions), [](const ArchivedVersion& one) {
                       const profisafe::IParVersion& version = one.version;
                       return Row{numberCell(version.id),
                                  version.address == 0
                                      ? Cell{Tr::tr("not known")}
                                      : Cell{QString::number(version.address), version.address},
                                  one.isCurrent ? Cell{Tr::tr("current"), {}, Tone::Good} : Cell(),
                                  timeCell(version.time),
                                  {iParOrigins.name(version.origin).text()},
                                  {(version.orderNumber + u' ' + version.source).trimmed()},
                                  {one.user},
                                  numberCell(one.size),
                                  {version.iParCrc ? hexText(*version.iParCrc, 8) : Tr::tr("not known")},
                                  {one.sha256.left(16)}};
                   });
}

} // namespace busproof
