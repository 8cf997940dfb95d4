#include "app/cli/command.h"

#include <QRegularExpression>

#include <CLI/CLI.hpp>

namespace busproof::cli {

namespace {

/// The parser words its complaints in English only.
QString complaintOf(const CLI::ParseError& error)
{
    QString text = qString(error.what());
    for (const auto& [pattern, words] :
         {std::pair{"^(.*) is required$", Tr::tr("%1 is required")},
          {"^The following arguments? \\w+ not expected: (.*)$", Tr::tr("not expected: %1")},
          {"^(\\S+): \\d+ required .* missing$", Tr::tr("%1 needs a value")},
          {"^(\\S+): At Most 1 required .*$", Tr::tr("%1 may be given only once")}}) {
        text.replace(QRegularExpression(pattern), words.arg("\\1"));
    }
    return text;
}

} // namespace

Command::Command(const QString& help, const QString& footer)
    : m_shared(std::make_shared<Shared>(Shared{std::make_shared<CLI::App>(help.toStdString(), "busproof")})),
      m_command(m_shared->program.get())
{
    m_command->footer(footer.toStdString());
    for (const auto& [key, label] : {std::pair{"Usage", Tr::tr("Usage")},
                                     {"OPTIONS", Tr::tr("OPTIONS")},
                                     {"SUBCOMMAND", Tr::tr("COMMAND")},
                                     {"REQUIRED", Tr::tr("REQUIRED")},
                                     {"Positionals", Tr::tr("Arguments")}}) {
        m_command->get_formatter()->label(key, label.toStdString());
    }
    m_command->option_defaults()->group(Tr::tr("Options").toStdString());
    m_command->group(Tr::tr("Commands").toStdString());
    m_command->set_help_flag("-h,--help", Tr::tr("Print this help").toStdString());
    m_command->set_version_flag("--version", "busproof " BUSPROOF_VERSION,
                                Tr::tr("Print the version").toStdString());
    m_command->require_subcommand(0, 1);
}

Command Command::add(const std::string& name, const QString& help, const std::function<Outcome()>& action)
{
    Command added = *this;
    added.m_command = m_command->add_subcommand(name, help.toStdString());
    added.m_command->get_help_ptr()->group(m_command->option_defaults()->get_group());
    if (action) {
        added.m_command->callback([shared = m_shared.get(), action] { shared->chosen = action; });
    }
    return added;
}

Command Command::add(const Verb& verb, const std::function<Outcome(const Order&)>& action)
{
    Order& order = keep<Order>();
    order.verb = &verb;
    Command added = add(verb.key, verb.title.text(), [&order, action] { return action(order); });
    for (const OrderParameter& parameter : verb.parameters) {
        const auto take = [&order, &parameter](const std::string& value) {
            if (!parameter.choices.isEmpty() && !parameter.choices.contains(qString(value))) {
                throw CLI::ValidationError(std::string("--") + parameter.key,
                                           Tr::tr("\"%1\" is none of %2")
                                               .arg(qString(value), parameter.choices.join(", "))
                                               .toStdString());
            }
            order.values[parameter.key] = qString(value);
        };
        added.m_command
            ->add_option_function<std::string>(std::string("--") + parameter.key, take,
                                               parameter.label.text().toStdString())
            ->type_name((parameter.choices.isEmpty() ? QString(parameter.key).toUpper()
                                                     : parameter.choices.join(u'|'))
                            .toStdString())
            ->required(parameter.need == OrderParameter::Need::Required);
    }
    return added;
}

void Command::text(const std::string& name, QString& target, const std::string& kind, const QString& help,
                   bool isRequired)
{
    const auto take = [&target](const std::string& value) { target = qString(value); };
    m_command->add_option_function<std::string>(name, take, help.toStdString())
        ->type_name(kind)
        ->required(isRequired);
}

void Command::texts(const std::string& name, QStringList& target, const std::string& kind,
                    const QString& help, bool isRequired)
{
    const auto take = [&target](const std::vector<std::string>& values) {
        std::ranges::transform(values, std::back_inserter(target), qString);
    };
    m_command->add_option_function<std::vector<std::string>>(name, take, help.toStdString())
        ->type_name(kind)
        ->required(isRequired)
        ->allow_extra_args(!name.starts_with('-'));
}

void Command::words(const std::string& name, QStringList& target, const std::string& kind,
                    const QString& help)
{
    texts(name, target, kind, help);
    m_command->get_option(name)->allow_extra_args();
}

void Command::number(const std::string& name, std::optional<std::uint32_t>& target, const QString& help,
                     bool isRequired)
{
    const auto take = [&target, name](const std::string& value) {
        target = parseWholeNumber(qString(value));
        if (!target) {
            throw CLI::ValidationError(name,
                                       Tr::tr("\"%1\" is no whole number").arg(qString(value)).toStdString());
        }
    };
    m_command->add_option_function<std::string>(name, take, help.toStdString())
        ->type_name("N")
        ->required(isRequired);
}

void Command::flag(const std::string& name, bool& target, const QString& help)
{
    m_command->add_flag(name, target, help.toStdString());
}

Outcome Command::run(const QStringList& words)
{
    std::vector<std::string> lastFirst;
    std::transform(words.rbegin(), words.rend() - 1, std::back_inserter(lastFirst),
                   std::mem_fn(&QString::toStdString));
    try {
        m_command->parse(lastFirst);
    } catch (const CLI::Success& request) {
        m_command->exit(request);
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        return failure(Tr::tr("%1; see busproof --help").arg(complaintOf(error)));
    }
    if (!m_shared->chosen) {
        return failure(
            Tr::tr("no command given; see %1 --help").arg(("busproof " + words.value(1)).trimmed()));
    }
    return m_shared->chosen();
}

} // namespace busproof::cli
