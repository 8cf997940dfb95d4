// busproof-bench-month PROJECT: watches 100 links for 31 simulated days, with the project limited to 128 MiB.
// After each day it prints the day, its peak memory and the project's size in MiB.
#include "support/watched_plant.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <sys/resource.h>

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace std::chrono_literals;
    const QCoreApplication application(argc, argv);
    const QString project = QCoreApplication::arguments().value(1);
    busproof::test::WatchedPlant plant(
        {.project = project, .retention = {.projectOctets = 128 << 20}, .ringOctets = 32 << 20}, 100);
    for (int day = 1; day <= 31; ++day) {
        plant.run(24h, 30s, 30min);
        plant.watch->awaitStored();
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        std::printf("%d %ld %lld\n", day, usage.ru_maxrss >> 10, QFileInfo(project).size() >> 20);
    }
    return 0;
}
