#include "base/finding_text.h"
#include "support/test_main.h"

#include <QDirIterator>
#include <QJsonObject>
#include <QTranslator>

#include <set>

namespace busproof::test::base_catalogue {

class Shouting : public QTranslator {
public:
    QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                      int /*count*/) const override
    {
        const QString text = QString::fromUtf8(source);
        return text.contains(u'{') ? "*" + text : text.toUpper();
    }
    bool isEmpty() const override { return false; }
};

Finding sequenceFinding()
{
    return {.code = "iec104.sequence",
            .values = {{"sender", Phrase{"master"}}, {"seen", "{expected} %1"}, {"expected", 5}}};
}

class CatalogueTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void designCodesHaveTheirSeverity()
    {
        std::map<std::string_view, Severity> severities;
        std::set<std::pair<std::string_view, std::string_view>> entries;
        for (const FindingKind* kind : findingCatalogue()) {
            severities.emplace(kind->code, kind->severity);
            QVERIFY2(entries.emplace(kind->code, kind->reason).second, kind->code.data());
        }
        for (const char* code : {"iec104.malformed", "iec104.sequence", "iec104.bad_ack",
                                 "iec104.not_started", "iec104.t1_expired", "modbus.malformed"}) {
            QCOMPARE(severities.at(code), Severity::Error);
        }
        for (const char* code : {"capture.gap", "capture.truncated", "capture.dropped", "iec104.k_exceeded",
                                 "iec104.command_rejected", "iec104.interrogation_unfinished",
                                 "modbus.exception", "modbus.no_response", "modbus.unmatched_response"}) {
            QCOMPARE(severities.at(code), Severity::Warning);
        }
    }

    void everyCodeIsPlantedByATest()
    {
        QByteArray tests;
        for (QDirIterator file(BUSPROOF_SOURCE_DIR "/tests", {"*_test.cpp"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString path = file.next();
            tests += path.endsWith("catalogue_test.cpp") || path.endsWith("corpus_test.cpp")
                         ? QByteArray()
                         : contentOf(path);
        }
        for (const FindingKind* kind : findingCatalogue()) {
            QVERIFY2(tests.contains(qString(kind->code).toUtf8()), kind->code.data());
        }
    }

    void valuesStayText()
    {
        QVERIFY(describe(sequenceFinding())
                    .seen.startsWith("The master sent N(S) {expected} %1 where 5 was due."));
    }

    void textIsMadeInTheLanguageOfTheMoment()
    {
        const Finding stored{.code = "iec104.sequence",
                             .values = findingValuesFromJson(toJson(sequenceFinding().values))};
        Shouting translator;
        QCoreApplication::installTranslator(&translator);
        const FindingText text = describe(stored);
        QCOMPARE(text.title, "SEQUENCE NUMBER OUT OF ORDER");
        QVERIFY(text.seen.startsWith("*The MASTER sent"));
    }

    void unknownKindStillShowsItsValues()
    {
        const FindingText text = describe({.code = "later.thing", .values = {{"size", 3}}});
        QCOMPARE(text.title, "later.thing");
        QCOMPARE(text.seen, R"({"size":3})");
    }
};

const bool registered = registerTest<CatalogueTest>("base/catalogue");

} // namespace busproof::test::base_catalogue

#include "catalogue_test.moc"
