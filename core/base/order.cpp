#include "base/order.h"

#include <QProcess>
#include <QRegularExpression>

#include <algorithm>

namespace busproof {

namespace {

const OrderParameter* parameterOf(const Verb& verb, std::string_view key)
{
    const auto found = std::ranges::find(verb.parameters, key,
                                         [](const OrderParameter& one) { return std::string_view(one.key); });
    return found == verb.parameters.end() ? nullptr : &*found;
}

Result<> addWord(Order& order, const QString& word)
{
    static const QRegularExpression keyed(QStringLiteral("^([a-z][a-z0-9]*)=(.*)$"));
    const QRegularExpressionMatch match = keyed.match(word);
    std::string key = match.captured(1).toStdString();
    for (const OrderParameter& parameter : order.verb->parameters) {
        key = key.empty() && !order.values.contains(parameter.key) ? parameter.key : key;
    }
    const OrderParameter* parameter = parameterOf(*order.verb, key);
    const QString value = match.hasMatch() ? match.captured(2) : word;
    const bool isChoice = parameter != nullptr && !parameter->choices.isEmpty();
    if ((parameter == nullptr && key != "link" && key != "confirm") ||
        (isChoice && !parameter->choices.contains(value.toLower())) ||
        !order.values.emplace(key, isChoice ? value.toLower() : value).second) {
        return failure(Tr::tr("\"%1\" does not fit; write %2").arg(word.left(40), order.verb->usage()));
    }
    return {};
}

} // namespace

QString Verb::usage() const
{
    QString text = key;
    for (const OrderParameter& one : parameters) {
        text += one.need == OrderParameter::Need::Required
                    ? u' ' + (one.choices.isEmpty() ? QString(one.key).toUpper() : one.choices.join(u'|'))
                    : QStringLiteral(" [%1=%2]").arg(one.key, one.choices.join(u'|'));
    }
    return text;
}

Result<Order> Order::parse(const QString& text, std::span<const Verb* const> verbs)
{
    const QStringList words = QProcess::splitCommand(text);
    Order order;
    QStringList known;
    for (const Verb* verb : verbs) {
        known << verb->key;
        order.verb = words.value(0).toLower() == verb->key ? verb : order.verb;
    }
    if (order.verb == nullptr) {
        return failure(
            Tr::tr("there is no order \"%1\"; there are %2").arg(words.value(0).left(40), known.join(", ")));
    }
    for (const QString& word : words.mid(1)) {
        if (const auto added = addWord(order, word); !added) {
            return failure(added.error());
        }
    }
    for (const OrderParameter& parameter : order.verb->parameters) {
        if (parameter.need == OrderParameter::Need::Required && !order.values.contains(parameter.key)) {
            return failure(
                Tr::tr("%1 is missing; write %2").arg(QString(parameter.key).toUpper(), order.verb->usage()));
        }
    }
    return order;
}

QString Order::operator[](std::string_view key) const
{
    const OrderParameter* parameter = parameterOf(*verb, key);
    if (const auto found = values.find(key); found != values.end()) {
        return found->second;
    }
    return parameter != nullptr ? parameter->choices.value(0) : QString();
}

int Order::choice(std::string_view key) const
{
    return static_cast<int>(parameterOf(*verb, key)->choices.indexOf((*this)[key]));
}

Result<double> Order::number(std::string_view key, double fallback, double lowest, double highest) const
{
    bool isNumber = true;
    const double value =
        (*this)[key].isEmpty() ? fallback : (*this)[key].replace(u',', u'.').toDouble(&isNumber);
    if (isNumber && value >= lowest && value <= highest) {
        return value;
    }
    return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3..%4")
                       .arg(qString(key), (*this)[key].left(40), numberText(lowest), numberText(highest)));
}

Result<std::uint32_t> Order::whole(std::string_view key, std::uint32_t fallback, std::uint32_t highest) const
{
    const auto value = (*this)[key].isEmpty() ? fallback : parseWholeNumber((*this)[key]);
    if (value && *value <= highest) {
        return *value;
    }
    return failure(Tr::tr("%1 cannot be \"%2\"; allowed: %3..%4")
                       .arg(qString(key), (*this)[key].left(40), "0", QString::number(highest)));
}

Result<std::size_t> Order::link(std::size_t count) const
{
    const auto given = whole("link", 1, static_cast<std::uint32_t>(count));
    if (given.value_or(0) == 0) {
        return failure(Tr::tr("there is no link \"%1\"; they count from 1 to %2")
                           .arg((*this)["link"].left(40), QString::number(count)));
    }
    return *given - 1;
}

QString Order::text() const
{
    QString words = verb->key;
    for (const OrderParameter& parameter : verb->parameters) {
        if (parameter.need == OrderParameter::Need::Required ||
            (*this)[parameter.key] != parameter.choices.value(0)) {
            words += u' ' +
                     (parameter.need == OrderParameter::Need::Required ? QString()
                                                                       : parameter.key + QString(u'=')) +
                     (*this)[parameter.key];
        }
    }
    return words;
}

} // namespace busproof
