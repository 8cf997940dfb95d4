#include "support/test_main.h"

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return busproof::test::runTests(QCoreApplication::arguments());
}
