// The lines of standard input, without ever waiting for one.
#pragma once

#include <QString>

#include <memory>
#include <optional>

namespace busproof::cli {

class InputLines {
public:
    InputLines();

    static bool isTerminal();

    std::optional<QString> next();
    bool isAtEnd() const;

private:
    struct Shared;
    std::shared_ptr<Shared> m_shared;
};

} // namespace busproof::cli
