// What a project keeps only for its report: the plant's and the people's names, and acceptance tests.
#pragma once

#include "store/project.h"

#include <QJsonObject>

#include <map>

namespace busproof {

inline constexpr std::array<std::pair<const char*, Phrase>, 4> particularLabels{
    {{"plant", Tr::phrase("Plant")},
     {"customer", Tr::phrase("Customer")},
     {"contractor", Tr::phrase("Contractor")},
     {"engineer", Tr::phrase("Engineer")}}};

/// By the keys of particularLabels.
using Particulars = std::map<std::string, QString, std::less<>>;

Particulars loadParticulars(Database& database);
/// Those not named stay as they are.
Result<> saveParticulars(const QString& project, const Particulars& particulars);

/// As `iec104 test --json` prints it.
Result<> keepAcceptanceTest(const QString& project, const QJsonObject& test);
std::vector<std::pair<Timestamp, QJsonObject>> loadAcceptanceTests(Database& database);

} // namespace busproof
