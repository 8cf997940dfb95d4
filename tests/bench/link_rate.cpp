// Times our master against our outstation on loopback, beside two bare sockets that move the same frames
// with the same window. Prints both rates in frames a second. POSIX only.
#include "form/presets.h"
#include "station/socket_network.h"
#include "telecontrol/master.h"
#include "telecontrol/outstation.h"

#include <QCoreApplication>
#include <QThread>

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <unistd.h>

#include <atomic>
#include <future>

namespace {

using namespace busproof;
using namespace telecontrol;
using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr std::int64_t frames = 600'000;
constexpr std::int64_t objectsPerFrame = 16;
constexpr std::int64_t frameSize = 6 + 6 + (objectsPerFrame * 15);
constexpr std::int64_t k = 12;
constexpr std::int64_t w = 8;

double rateSince(Clock::time_point began)
{
    return frames / toSeconds(Clock::now() - began);
}

void require(bool holds)
{
    if (!holds) {
        throw std::runtime_error("the benchmark failed");
    }
}

// As quick as it can be: blocking calls, a whole window in one write, and no look at the content.
double bareRate()
{
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t size = sizeof address;
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    const int receiver = socket(AF_INET, SOCK_STREAM, 0);
    require(bind(listener, generic, size) == 0 && listen(listener, 1) == 0 &&
            getsockname(listener, generic, &size) == 0 && connect(receiver, generic, size) == 0);
    const int sender = accept(listener, nullptr, nullptr);
    for (const int end : {sender, receiver}) {
        const int on = 1;
        setsockopt(end, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    }
    const Clock::time_point began = Clock::now();
    auto sending = std::async(std::launch::async, [&] {
        const ByteBuffer window(k * frameSize);
        for (std::int64_t sent = 0, acknowledged = 0; acknowledged < frames;) {
            const std::int64_t room = std::min(acknowledged + k, frames) - sent;
            require(write(sender, window.data(), room * frameSize) == room * frameSize);
            sent += room;
            require(recv(sender, &acknowledged, 6, MSG_WAITALL) == 6);
        }
    });
    ByteBuffer buffer(1 << 16);
    for (std::int64_t octets = 0, acknowledged = 0; acknowledged < frames;) {
        octets += read(receiver, buffer.data(), buffer.size());
        if (const std::int64_t received = octets / frameSize;
            received - acknowledged >= w || received == frames) {
            acknowledged = received;
            require(write(receiver, &acknowledged, 6) == 6);
        }
    }
    sending.get();
    for (const int end : {listener, sender, receiver}) {
        close(end);
    }
    return rateSince(began);
}

struct StrictJournal : Journal {
    void step(Step /*step*/) override {}
    void finding(Observation /*observation*/) override { require(false); }
};

Terms benchTerms()
{
    form::AgreementForm agreed = form::presets().front().make();
    for (std::uint32_t address = 1; address <= 2 * k * objectsPerFrame; ++address) {
        agreed.signalList.append({1, {}, "value", {address, {13, 36}}});
    }
    return Terms(std::make_shared<form::Agreement>(agreed));
}

// Each value is set, passes its deadband, is encoded with its time tag, and is stored by the master.
void serve(std::promise<std::uint16_t>& port, const std::atomic<bool>& isMeasuring,
           const std::atomic<bool>& isOver)
{
    StrictJournal journal;
    station::SocketNetwork network;
    Outstation outstation({network, journal, benchTerms()}, {}, std::make_unique<MemoryQueue>());
    port.set_value(network.listen(outstation, {"127.0.0.1", 0}).value());
    ProcessImage& image = outstation.plant().image;
    std::int64_t made = 0;
    std::int64_t framesBefore = -1;
    network.runUntil(
        [&] {
            const std::int64_t sent = isMeasuring && !isOver ? outstation.framesSent() : -1;
            if (framesBefore < 0 && sent >= 0) {
                framesBefore = sent;
                network.touch();
            }
            for (; sent >= 0 && made < std::min(sent - framesBefore + k, frames) * objectsPerFrame; ++made) {
                image.set(static_cast<PointIndex>(made % std::ssize(image.points())),
                          static_cast<double>(made));
            }
            return isOver.load();
        },
        2min);
}

double ourRate()
{
    std::promise<std::uint16_t> port;
    std::atomic<bool> isMeasuring = false;
    std::atomic<bool> isOver = false;
    const std::unique_ptr<QThread> thread(QThread::create([&] { serve(port, isMeasuring, isOver); }));
    thread->start();
    StrictJournal journal;
    station::SocketNetwork network;
    Master master({network, journal, benchTerms()}, {{{"127.0.0.1", port.get_future().get()}}});
    require(network.runUntil([&] { return master.isReady(); }, 10s));
    const std::int64_t valuesBefore = master.values().count();
    const std::int64_t framesBefore = master.links().front().received;
    isMeasuring = true;
    require(network.runUntil([&] { return master.values().count() > valuesBefore; }, 10s));
    const Clock::time_point began = Clock::now();
    require(network.runUntil(
        [&] { return master.values().count() == valuesBefore + (frames * objectsPerFrame); }, 2min));
    const double rate = rateSince(began);
    require(master.links().front().received - framesBefore == frames);
    isOver = true;
    thread->wait();
    return rate;
}

} // namespace

int main(int argc, char** argv)
try {
    station::SocketNetwork::preferPlainEventLoop();
    const QCoreApplication application(argc, argv);
    const double bare = bareRate();
    std::printf("%.0f %.0f\n", ourRate(), bare);
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
