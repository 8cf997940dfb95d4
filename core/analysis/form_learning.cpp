#include "analysis/form_learning.h"

#include "analysis/summary_text.h"
#include "form/form_learner.h"

namespace busproof {
namespace {

struct LearningSink : HistorySink {
    bool wants(const Channel& channel) const
    {
        return channel.protocol->key == "iec104" &&
               (outstation.empty() || form::hostOf(channel.endpoints.b) == outstation);
    }

    void frame(const Channel& channel, Side sender, Bytes octets) override
    {
        if (wants(channel)) {
            learner.take(channel.id, sender, octets);
        }
    }

    std::string outstation;
    form::FormLearner learner;
};

} // namespace

Result<form::AgreementForm> learnForm(const QStringList& captures, const QString& outstation,
                                      const Progress& progress)
{
    LearningSink sink;
    sink.outstation = outstation.toLower().toStdString();
    const auto summary = analyzeCaptures({captures}, {&sink}, progress);
    if (!summary) {
        return failure(summary.error());
    }
    std::set<QString> ports;
    for (const Channel& channel : summary->channels) {
        if (sink.wants(channel)) {
            sink.learner.takeFigures(channel.counters);
            ports.insert(qString(channel.endpoints.b).section(u':', -1));
        }
    }
    if (ports.size() == 1) {
        sink.learner.observe("port", *ports.begin());
    }
    if (!outstation.isEmpty()) {
        sink.learner.observe("outstation.ip", outstation);
    }
    form::AgreementForm learnt = sink.learner.finish();
    learnt.learntFrom = capturesTitle(*summary);
    if (learnt.types.empty()) {
        return failure(captures.value(0), Tr::tr("there is no IEC 104 data to learn a form from"));
    }
    return learnt;
}

} // namespace busproof
