// A command and its options, which are written straight into Qt's types. Only this knows the parser.
#pragma once

#include "app/cli/console.h"
#include "base/order.h"

#include <QStringList>

#include <memory>

namespace CLI {
class App;
}

namespace busproof::cli {

inline constexpr bool required = true;

class Command {
public:
    /// The program itself.
    Command(const QString& help, const QString& footer);

    /// Without `action`, a group of further commands.
    Command add(const std::string& name, const QString& help, const std::function<Outcome()>& action = {});

    /// The verb's parameters become its options.
    Command add(const Verb& verb, const std::function<Outcome(const Order&)>& action);

    /// A place for arguments that lives as long as the program.
    template <typename Arguments>
    Arguments& keep()
    {
        const auto arguments = std::make_shared<Arguments>();
        m_shared->kept.push_back(arguments);
        return *arguments;
    }

    void text(const std::string& name, QString& target, const std::string& kind, const QString& help,
              bool isRequired = false);

    /// Several positional arguments, or an option that may be repeated.
    void texts(const std::string& name, QStringList& target, const std::string& kind, const QString& help,
               bool isRequired = false);

    /// An option that takes one or more values.
    void words(const std::string& name, QStringList& target, const std::string& kind, const QString& help);
    void number(const std::string& name, std::optional<std::uint32_t>& target, const QString& help,
                bool isRequired = false);
    void flag(const std::string& name, bool& target, const QString& help);
    void json(bool& target) { flag("--json", target, Tr::tr("Print one JSON document")); }

    /// `words` begins with the program's name.
    Outcome run(const QStringList& words);

private:
    struct Shared {
        std::shared_ptr<CLI::App> program;
        std::vector<std::shared_ptr<void>> kept;
        std::function<Outcome()> chosen;
    };

    std::shared_ptr<Shared> m_shared;
    CLI::App* m_command;
};

} // namespace busproof::cli
