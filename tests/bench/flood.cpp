// busproof-bench-flood INTERFACE RATE SECONDS: sends broadcasts as a loop would, and prints how many in what
// time. It is for a network namespace made for the purpose, so it takes only the interfaces that those have.
#include <linux/if_packet.h>
#include <net/if.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <string>
#include <thread>
#include <vector>

int main(int argc, char** argv)
{
    using Clock = std::chrono::steady_clock;
    const std::vector<std::string> words(argv, argv + argc);
    if (words.size() != 4 || (words[1] != "busa" && words[1] != "busb")) {
        return 2;
    }
    const double rate = std::strtod(words[2].c_str(), nullptr);
    const auto total = static_cast<long>(rate * std::min(std::strtod(words[3].c_str(), nullptr), 60.0));
    const int raw = socket(AF_PACKET, SOCK_RAW, 0);
    const sockaddr_ll address{.sll_family = AF_PACKET,
                              .sll_ifindex = static_cast<int>(if_nametoindex(words[1].c_str()))};
    if (bind(raw, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
        return 2;
    }
    std::array<unsigned char, 60> frame{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 2, 0, 0, 0, 0, 0, 0x88, 0xB5};
    const Clock::time_point start = Clock::now();
    const auto elapsed = [&] { return std::chrono::duration<double>(Clock::now() - start).count(); };
    long sent = 0;
    for (long tried = 0; tried < total; std::this_thread::sleep_for(std::chrono::microseconds(200))) {
        for (const long due = std::min(total, static_cast<long>(elapsed() * rate)); tried < due; ++tried) {
            frame[11] = static_cast<unsigned char>(0x10 + (tried % 4));
            sent += send(raw, frame.data(), frame.size(), 0) > 0 ? 1 : 0;
        }
    }
    std::printf("%ld %f\n", sent, elapsed());
    return 0;
}
