#include "simulation/profisafe_plant.h"
#include "store/ipar_archive.h"
#include "support/analysed.h"
#include "support/devices.h"
#include "support/program.h"
#include "support/test_main.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

namespace busproof::test::profisafe_ipar {

using namespace profisafe;
using namespace std::chrono_literals;

struct Shelf : IParStore {
    Result<ByteBuffer> latest(std::uint16_t /*address*/) override { return block; }
    Result<> keep(std::uint16_t /*address*/, Bytes given) override
    {
        block = copyOf(given);
        return {};
    }

    ByteBuffer block;
};

struct Scene {
    Scene()
        : plant([this](Timestamp time, const ByteBuffer& packet) { recording.push_back({time, packet}); },
                Timestamp(1000h), ProfisafePlant::usualRecord())
    {
        plant.startUp();
        plant.run(100ms);
    }

    Recording recording;
    ProfisafePlant plant;
    Shelf shelf;
    IParServer server{shelf};
    IParDevice device{50, 0};
};

class IParTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const char* name) const { return m_folder.filePath(name); }

private Q_SLOTS:
    void notificationOfTheFactSheet()
    {
        const IParRequest request{IParService::Save, 0, 4, 50, 4};
        QCOMPARE(encodeAlarmItem(request), hex("0F02 0014 0100 0000 01000001 00000004 00000032 00000004"));
        QCOMPARE(hexOf(Bytes(encodeStatusBlock(request, 3)).first(4)), "14 87 03 00");
        QCOMPARE(encodeProfibus({true, 50, 0, 1, {7, 8}}, 3), hex("5F 03 32 08 01 00 00000001 0708"));
    }

    void wholeStoryOnBothBuses()
    {
        for (const auto& [bus, size] : {std::pair{"profibus", "4"},
                                        {"profibus", "240"},
                                        {"profibus", "468"},
                                        {"profibus", "4194303"},
                                        {"profinet", "4194303"}}) {
            QVERIFY(
                Run({"simulate", "ipar", "--bus", bus, "--size", size}).output.contains("iParameters agree"));
        }
        QVERIFY(Run({"simulate", "ipar", "--size", "4194304"}).refusedWith("4194303"));
    }

    void nothingStoredAndTimeOuts()
    {
        Scene scene;
        valueOf(scene.plant.transferIParameters(scene.device.start(77, 8, {}).value(), scene.device,
                                                scene.server));
        QCOMPARE(scene.device.diagnosis(), 0x4B);
        const IParRequest save = scene.device.commission(ByteBuffer(8, 1), {});
        QVERIFY(valueOf(scene.server.notify(10, save, {})));
        QVERIFY(errorOf(scene.server.notify(11, save, {})).contains("busy"));
        QVERIFY(errorOf(scene.server.advance(1min)).contains("did not answer"));
        QVERIFY(scene.shelf.block.empty() && !scene.server.isBusy());
        QVERIFY(!scene.device.advance(iParPatience));
        QCOMPARE(scene.device.diagnosis(), 0x49);
        QVERIFY(scene.device.start(77, 8, {}) && scene.device.advance(iParPatience) &&
                !scene.device.advance(2 * iParPatience));
        QCOMPARE(scene.device.diagnosis(), 0x4A);
        QVERIFY(errorOf(scene.server.notify(10, {static_cast<IParService>(9)}, {})).contains("type 9"));
    }

    void monitorFlagsWrongAndUnfinishedRestores()
    {
        Scene scene;
        const ByteBuffer block(3000, 5);
        valueOf(
            scene.plant.transferIParameters(scene.device.commission(block, {}), scene.device, scene.server));
        QCOMPARE(Analysed(scene.recording).blame(), QStringList{"ipar.transfer"});
        QCOMPARE(Analysed(scene.recording).summary.iParameters.at(0).data, block);
        scene.shelf.block[2000] = 6;
        IParDevice replacement(50, 0);
        const std::size_t asked = scene.recording.size();
        valueOf(scene.plant.transferIParameters(
            replacement.start(IParDevice::signatureOf(block), 3000, {}).value(), replacement, scene.server));
        const Analysed wrong(scene.recording);
        QCOMPARE(wrong.blame().front(), "ipar.restore_differs");
        QVERIFY(wrong.message().contains("from octet 2000"));
        scene.recording.resize(asked + 2);
        QVERIFY(!Analysed(scene.recording).blame().contains("ipar.unfinished"));
        scene.plant.run(iParPatience + 1s);
        QCOMPARE(Analysed(scene.recording).blame().front(), "ipar.unfinished");
    }

    void archiveFromACaptureAndItsEdits()
    {
        const QString project = path("archive.busproof");
        const auto ipar = [&](const QStringList& words) {
            return Run(QStringList{"ipar"} + words + QStringList{"--project", project});
        };
        QCOMPARE(Run({"simulate", "ipar", "--output", path("story.pcapng")}).status, 0);
        for (int twice = 0; twice < 2; ++twice) {
            QCOMPARE(Run({"analyze", path("story.pcapng"), "--project", project}).status, 0);
        }
        IParArchive archive(project);
        QCOMPARE(valueOf(archive.list()).size(), 2U);
        const IParVersion saved = valueOf(archive.load(1));
        QCOMPARE(saved.iParCrc, IParDevice::signatureOf(saved.data));
        QCOMPARE(ipar({"export", "--version", "1", "--output", path("block")}).status, 0);
        QByteArray block = contentOf(path("block"));
        QCOMPARE(copyOf(bytesOf(block)), saved.data);
        block[100] = static_cast<char>(~block[100]);
        QCOMPARE(ipar({"import", "--address", "10", "--input", written(path("block"), block)}).status, 0);
        QCOMPARE(ipar({"compare", "--version", "1", "--with", "3", "--json"}).json()["rows_that_differ"], 1);
        QCOMPARE(ipar({"roll-back", "--version", "1"}).status, 0);
        QCOMPARE(valueOf(archive.latest(10)), saved.data);
        QCOMPARE(ipar({"list", "--json"}).json()["versions"].toArray().size(), 4);
        QVERIFY(ipar({"export", "--version", "9", "--output", path("block")})
                    .refusedWith("no iParameter version 9"));
        QVERIFY(ipar({"import", "--address", "10", "--input", written(path("block"), "ab")})
                    .refusedWith("2 octets"));
    }

    void backUpAndRestoreOverLoopback()
    {
        const auto serve = [](QProcess& device, const QStringList& more) {
            device.start(BUSPROOF_PROGRAM,
                         QStringList{"ipar", "device", "--listen", "0", "--duration", "60"} + more);
            device.waitForReadyRead();
            return QString(device.readAll()).section(u' ', 2, 2);
        };
        const auto on = [&](const QString& host, const QStringList& words) {
            return Run(QStringList{"ipar"} + words +
                       QStringList{"--project", path("net.busproof"), "--host", host, "--vendor", "1",
                                   "--device", "2", "--slot", "1", "--index", "50"});
        };
        const QByteArray block = QByteArray("0123456789").repeated(900);
        std::array<QProcess, 3> devices;
        const QString old = serve(devices[0], {"--block", written(path("old"), block)});
        const QString replacement = serve(devices[1], {});
        QVERIFY(on(old, {"backup", "--address", "10"}).output.contains("9000 octets"));
        QVERIFY(on(serve(devices[2], {"--order-number", "OTHER"}),
                   {"restore", "--version", "1", "--confirm", "OTHER"})
                    .refusedWith("nothing was written"));
        QVERIFY(on(replacement, {"restore", "--version", "1"}).refusedWith("--confirm \"BUSPROOF-SIM\""));
        QVERIFY(on(replacement, {"backup", "--address", "11"}).output.contains(" 4 octets"));
        QVERIFY(on(replacement, {"restore", "--version", "1", "--confirm", "BUSPROOF-SIM"})
                    .output.contains("read back the same"));
        QCOMPARE(on(replacement, {"backup", "--address", "11"}).status, 0);
        QCOMPARE(valueOf(IParArchive(path("net.busproof")).latest(11)), copyOf(bytesOf(block)));
        for (QProcess& device : devices) {
            device.terminate();
            device.waitForFinished();
        }
    }

    void killedSaveLeavesThePreviousVersion()
    {
        const QString project = path("killed.busproof");
        IParArchive archive(project);
        valueOf(archive.keep(10, ByteBuffer(1000, 1)));
        const QString input = written(path("large"), QByteArray(largestIParBlock, 2));
        int interrupted = 0;
        for (int round = 0; round < 40 && interrupted < 5; ++round) {
            const std::size_t before = valueOf(archive.list()).size();
            const ByteBuffer previous = valueOf(archive.latest(10));
            const qint64 size = QFileInfo(project).size();
            QProcess saving;
            saving.start(BUSPROOF_PROGRAM,
                         {"ipar", "import", "--project", project, "--address", "10", "--input", input});
            // Killed as soon as the block begins to reach the file.
            while (QFileInfo(project).size() + QFileInfo(project + "-wal").size() <= size &&
                   !saving.waitForFinished(0)) {
            }
            saving.kill();
            saving.waitForFinished();
            const bool isAdded = valueOf(archive.list()).size() > before;
            interrupted += isAdded ? 0 : 1;
            QVERIFY(valueOf(archive.latest(10)) == (isAdded ? ByteBuffer(largestIParBlock, 2) : previous));
        }
        QVERIFY(interrupted > 0);
    }
};

const bool registered = registerTest<IParTest>("profisafe/ipar");

} // namespace busproof::test::profisafe_ipar

#include "ipar_test.moc"
