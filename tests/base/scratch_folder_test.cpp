#include "base/scratch_folder.h"
#include "support/test_main.h"

namespace busproof::test::base_scratch_folder {

class ScratchFolderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void removesOnlyWhatADeadRunLeft()
    {
        const QTemporaryDir temp;
        qputenv("TMPDIR", temp.path().toUtf8());
        const ScratchFolder living;
        const QString kept = written(living.file("kept").value(), "x");
        QVERIFY(QDir(temp.path()).mkdir("busproof-killed") && QDir(temp.path()).mkdir("busproof-papers"));
        const QByteArray lock = contentOf(QFileInfo(kept).dir().filePath("busproof-scratch.lock"));
        written(temp.filePath("busproof-killed/busproof-scratch.lock"),
                "2000000000" + lock.mid(lock.indexOf('\n')));

        QVERIFY(ScratchFolder().file("new"));
        QCOMPARE(QDir(temp.path()).entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 2);
        QVERIFY(QFile::exists(kept) && QFile::exists(temp.filePath("busproof-papers")));
    }
};

const bool registered = registerTest<ScratchFolderTest>("base/scratch_folder");

} // namespace busproof::test::base_scratch_folder

#include "scratch_folder_test.moc"
