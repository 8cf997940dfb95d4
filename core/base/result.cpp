#include "base/result.h"

#include "base/text.h"

namespace busproof {

tl::unexpected<Error> failure(const QString& file, std::int64_t line, const QString& cause)
{
    return failure(Tr::tr("%1, line %2").arg(file, QString::number(line)), cause);
}

} // namespace busproof
