#include "app/cli/input_lines.h"

#include <array>
#include <condition_variable>
#include <csignal>
#include <deque>
#include <mutex>
#include <thread>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace busproof::cli {

struct InputLines::Shared {
    void add(const std::string& line)
    {
        constexpr std::size_t mostWaiting = 1024;
        std::unique_lock lock(mutex);
        hasRoom.wait(lock, [this] { return lines.size() < mostWaiting; });
        lines.push_back(QString::fromStdString(line));
    }

    // Not through stdio, whose lock a blocked reader would still hold when the program ends.
    void readAll()
    {
        constexpr std::size_t longestLine = 4096;
        std::array<char, longestLine> buffer{};
        std::string line;
        for (auto size = read(0, buffer.data(), buffer.size()); size > 0;
             size = read(0, buffer.data(), buffer.size())) {
            for (const char letter : std::string_view(buffer.data(), size)) {
                if (letter == '\n') {
                    add(std::exchange(line, {}));
                } else if (line.size() < longestLine) {
                    line += letter;
                }
            }
        }
        add(line);
        const std::scoped_lock lock(mutex);
        hasEnded = true;
    }

    std::mutex mutex;
    std::condition_variable hasRoom;
    std::deque<QString> lines;
    bool hasEnded = false;
};

InputLines::InputLines() : m_shared(std::make_shared<Shared>())
{
#ifndef _WIN32
    // In the background, a read then fails instead of stopping the station.
    std::ignore = std::signal(SIGTTIN, SIG_IGN);
#endif
    std::thread(&Shared::readAll, m_shared).detach();
}

bool InputLines::isTerminal()
{
    return isatty(0) != 0;
}

std::optional<QString> InputLines::next()
{
    const std::scoped_lock lock(m_shared->mutex);
    if (m_shared->lines.empty()) {
        return std::nullopt;
    }
    QString line = std::move(m_shared->lines.front());
    m_shared->lines.pop_front();
    m_shared->hasRoom.notify_one();
    return line;
}

bool InputLines::isAtEnd() const
{
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->hasEnded && m_shared->lines.empty();
}

} // namespace busproof::cli
