#include "iec104/link_parameters.h"

#include "base/text.h"

#include <QStringList>

#include <algorithm>

namespace busproof::iec104 {

Result<LinkParameters> LinkParameters::parse(const QString& text)
{
    LinkParameters parameters;
    for (const QString& setting : text.split(u',', Qt::SkipEmptyParts)) {
        const QString name = setting.section(u'=', 0, 0).trimmed().toLower();
        const auto range =
            std::ranges::find_if(linkParameterRanges, [&](const auto& known) { return name == known.name; });
        if (range == linkParameterRanges.end()) {
            return failure(
                Tr::tr("\"%1\" is no link parameter; give k, w, t1, t2 or t3, as in k=12,t1=15").arg(name));
        }
        const int value = setting.section(u'=', 1).toInt();
        if (value < 1 || value > range->highest) {
            return failure(
                Tr::tr("%1 must be a whole number from 1 to %2").arg(name, QString::number(range->highest)));
        }
        parameters.*(range->member) = value;
    }
    return parameters;
}

QString LinkParameters::text() const
{
    QStringList settings;
    for (const LinkParameterRange& range : linkParameterRanges) {
        if (const std::optional<int> value = this->*(range.member)) {
            settings << QStringLiteral("%1=%2").arg(range.name).arg(*value);
        }
    }
    return settings.join(u',');
}

} // namespace busproof::iec104
