#include "telecontrol/requester.h"

#include "base/catalogue/station_findings.h"
#include "iec104/causes.h"
#include "telecontrol/request_text.h"

#include <algorithm>

namespace busproof::telecontrol {

using namespace iec104;

namespace {

bool selects(const Request& request)
{
    return request.way != Request::Way::Direct && request.way != Request::Way::Execute;
}

QString refusalText(const AsduHeader& header)
{
    if (header.cause == 48 || header.cause == 49) {
        return header.cause == 48 ? Tr::tr("refused: the lower level is unreachable (cause 48)")
                                  : Tr::tr("refused: not executed (cause 49)");
    }
    return Tr::tr("refused: %1 (cause %2)")
        .arg(isRefusalCause(header.cause) ? causeName(header.cause).text() : Tr::tr("negative confirmation"))
        .arg(header.cause);
}

} // namespace

ByteBuffer encodeRequest(const Request& request, const Terms& terms, const Reading& timeTag)
{
    const AsduType& type = *findType(request.type);
    AsduHeader header{type.id, cause::activation, request.at.station};
    Reading reading = timeTag;
    reading.value = request.value;
    InformationObject object = objectOf(type, request.at.address, reading);
    if (type.id == type_id::read || request.isDirectory) {
        header.cause = cause::request;
    } else if (request.way == Request::Way::Cancel) {
        header.cause = cause::deactivation;
    }
    const unsigned select = selects(request) ? 0x80 : 0;
    if (type.family <= 47) {
        const bool isUnqualified = selects(request) && terms.uses("rule.select_unqualified");
        object.elements[0] |= select | (isUnqualified ? 0 : request.qualifier << 2);
    } else if (type.family <= 50 || (type.id >= 110 && type.id < type_id::parameterActivation)) {
        object.elements[1] = select | (type.id >= 110 ? request.qualifier : 0);
    } else if (type.id == type_id::counterInterrogation) {
        object.elements[0] = static_cast<std::uint64_t>(request.value);
    }
    return asduOf(header, object);
}

Requester::Requester(const Context& context, Mark way, ReceivedValues& values)
    : m_context(context),
      m_terms(context.terms),
      m_way(way),
      m_values(values),
      m_keepsClock(m_terms.marks(type_id::clock, cause::activation, way) &&
                   (m_terms.seconds("clock.period") || m_terms.uses("rule.clock_after_start"))),
      m_clockPeriod(m_terms.seconds("clock.period"))
{}

void Requester::linkStarted(const NetworkAddress& peer, bool isContinued)
{
    m_peer = peer;
    m_isStarted = true;
    if (isContinued) {
        return;
    }
    const Duration now = m_context.network.steady();
    m_nextClock = m_clockPeriod ? now + *m_clockPeriod : never;
    m_nextInterrogation = m_interrogationPeriod ? now + *m_interrogationPeriod : never;
    for (const std::uint16_t station : m_terms.stations()) {
        dutiesAfterStart(station);
    }
}

void Requester::linkEnded()
{
    m_isStarted = false;
    m_selection.reset();
    m_fileReplies.clear();
    while (!m_jobs.empty()) {
        finish(m_jobs.begin(), failure(Tr::tr("the link went down first")));
    }
}

void Requester::dutiesAfterStart(std::uint16_t station)
{
    addDuty(type_id::clock, station);
    addDuty(type_id::interrogation, station);
}

void Requester::addDuty(std::uint8_t type, std::uint16_t station)
{
    constexpr std::size_t mostUnlistedStations = 256;
    const bool isOwed = type == type_id::clock ? m_keepsClock : m_terms.marks(type, cause::activation, m_way);
    const bool isWaiting = std::ranges::any_of(m_jobs, [&](const Job& job) {
        return !job.done && job.stage == Job::Stage::Waiting && job.request.type == type &&
               job.request.at.station == station;
    });
    if (isOwed && !isWaiting && m_jobs.size() < (4 * m_terms.stations().size()) + mostUnlistedStations) {
        m_jobs.push_back({{type, {station}, cause::stationInterrogation}});
    }
}

void Requester::submit(Request request, OrderDone done)
{
    if (!m_isStarted) {
        return done(failure(Tr::tr("the link is not started")));
    }
    Job job{std::move(request), std::move(done)};
    const Request::Way way = job.request.way;
    if (way == Request::Way::Execute || way == Request::Way::Cancel) {
        if (!m_selection || m_selection->first.at != job.request.at) {
            return job.done(failure(Tr::tr("%1 is not selected").arg(job.request.at.text())));
        }
        std::tie(job.request, job.timeTag) = *m_selection;
        job.request.way = way;
    }
    if (job.isCommand()) {
        m_selection.reset();
        job.deadline = patience();
    }
    m_jobs.push_back(std::move(job));
}

// One at a time of what could not be told apart, or would be refused.
bool Requester::isBlocked(const Job& job) const
{
    for (const Job& other : m_jobs) {
        const bool isSameStation = other.request.at.station == job.request.at.station ||
                                   other.request.at.station == broadcastAddress ||
                                   job.request.at.station == broadcastAddress;
        if (&other == &job) {
            return false;
        }
        if (job.isCommand() ? other.isCommand() : other.request.type == job.request.type && isSameStation) {
            return true;
        }
    }
    return false;
}

ByteBuffer Requester::next()
{
    if (!m_fileReplies.empty()) {
        ByteBuffer reply = std::move(m_fileReplies.front());
        m_fileReplies.pop_front();
        return reply;
    }
    for (Job& job : m_jobs) {
        if (job.stage != Job::Stage::Waiting || isBlocked(job)) {
            continue;
        }
        if (!job.timeTag ||
            (job.request.way == Request::Way::Execute && !m_terms.uses("rule.execute_repeats_select"))) {
            job.timeTag = m_terms.timeTag(m_context.network);
        }
        job.request.value = job.request.type == type_id::test ? ++m_testCounter : job.request.value;
        job.stage = Job::Stage::Sent;
        job.deadline = patience();
        job.started = m_context.network.wall();
        if (job.request.keepFile) {
            job.file.emplace(job.request.at.station, job.request.at.address,
                             static_cast<std::uint16_t>(job.request.value));
        }
        job.sent = job.file ? job.file->select() : encodeRequest(job.request, m_terms, *job.timeTag);
        return job.sent;
    }
    return {};
}

void Requester::logStep(Job& job, const Result<QString>& result)
{
    const Timestamp now = m_context.network.wall();
    const ByteBuffer asdu =
        job.sent.empty() ? encodeRequest(job.request, m_terms, {}) : std::exchange(job.sent, {});
    m_context.journal.step({job.stage == Job::Stage::Waiting ? now : job.started, now, m_peer.text(),
                            requestText(m_terms, decodeAsduHeader(asdu)),
                            result ? *result : result.error().message, result.has_value()});
}

void Requester::finish(Jobs::iterator job, const Result<QString>& result)
{
    logStep(*job, result);
    const OrderDone done = std::move(job->done);
    m_jobs.erase(job);
    if (done) {
        done(result);
    }
}

bool Requester::tolerates(Phrase what) const
{
    if (m_terms.link.isTolerant) {
        m_context.report(stationFinding("deviation"), m_peer, "what", what);
    }
    return m_terms.link.isTolerant;
}

void Requester::receive(const AsduView& asdu)
{
    const AsduHeader& header = asdu.header;
    const bool isRefusal = header.negative || header.cause >= cause::unknownType;
    if (asdu.objectCount() == 0) {
        reportDropped(m_context, header, m_peer, Tr::phrase("the type is unknown, or the block is empty"));
    } else if (asdu.type->isProcessValue()) {
        takeValues(asdu);
    } else if (header.type == type_id::endOfInitialization) {
        m_context.note(m_peer.text(), requestText(m_terms, asdu),
                       Tr::tr("cause of initialisation %1").arg(hexText(asdu.object(0).elements[0], 2)));
        if (!m_terms.hasForm() || m_terms.agreement().stations.empty() ||
            m_terms.agreement().stations.contains(header.commonAddress)) {
            dutiesAfterStart(header.commonAddress);
        }
    } else if (header.type >= 120 && !isRefusal) {
        takeFilePart(asdu);
    } else if (const auto job = jobAnswered(asdu); job != m_jobs.end()) {
        takeAnswer(job, asdu);
    }
}

void Requester::takeValues(const AsduView& asdu)
{
    m_values.take(asdu, m_peer);
    const AsduHeader& header = asdu.header;
    const bool isInterrogated = header.cause >= cause::stationInterrogation;
    for (auto job = m_jobs.begin(); job != m_jobs.end(); ++job) {
        const Request& request = job->request;
        const bool isAddressed =
            request.at.station == header.commonAddress || request.at.station == broadcastAddress;
        if (job->stage == Job::Stage::Waiting) {
            continue;
        }
        if (request.type == type_id::read && header.cause == cause::request && isAddressed &&
            asdu.object(0).address == request.at.address) {
            const Reading reading = readingOf(*asdu.type, asdu.object(0));
            const form::Signal* signal =
                m_terms.agreement().find(request.at.station, request.at.address, header.type, false);
            return finish(job, valueText(signal, header.type, reading.value) + ", " +
                                   qualityText(reading.quality));
        }
        // Changes go first, so these may have to wait.
        if (findType(request.type)->isInterrogation() || request.type == type_id::clock) {
            job->deadline = isInterrogated || isBacklog(asdu) ? patience() : job->deadline;
        }
        if (isInterrogated && isAddressed &&
            (header.cause < cause::counterInterrogation) == (request.type == type_id::interrogation)) {
            job->objects += static_cast<std::int64_t>(asdu.count);
        }
    }
}

void Requester::takeFilePart(const AsduView& asdu)
{
    constexpr std::size_t mostEntries = 10'000;
    const auto job = std::ranges::find_if(m_jobs, [&](const Job& one) {
        return one.stage != Job::Stage::Waiting && one.request.at.station == asdu.header.commonAddress &&
               (asdu.header.type == type_id::directory ? one.request.isDirectory : one.file.has_value());
    });
    if (job == m_jobs.end()) {
        return;
    }
    job->deadline = patience();
    if (job->file) {
        FileFetch::Turn turn = job->file->receive(asdu);
        if (!turn.reply.empty() && m_fileReplies.size() < mostEntries) {
            m_fileReplies.push_back(std::move(turn.reply));
        }
        if (turn.end) {
            finish(job, turn.end->and_then([&](const ByteBuffer& content) {
                return job->request.keepFile(content).map(
                    [&] { return Tr::tr("octets fetched: %1").arg(content.size()); });
            }));
        }
        return;
    }
    bool isLast = false;
    for (std::size_t index = 0; index < asdu.objectCount(); ++index) {
        const InformationObject entry = asdu.object(index);
        job->entries << Tr::tr("address %1 name %2 length %3")
                            .arg(entry.address)
                            .arg(entry.elements[0])
                            .arg(entry.elements[1]);
        isLast = (entry.elements[2] & 0x20) != 0;
    }
    if (isLast || job->entries.size() >= qsizetype{mostEntries}) {
        finish(job, job->entries.join("; "));
    }
}

Requester::Jobs::iterator Requester::jobAnswered(const AsduView& asdu)
{
    return std::ranges::find_if(m_jobs, [&](const Job& job) {
        const Request& request = job.request;
        // A late termination of the command before must not fail this one.
        const bool isCommands = job.isCommand() && (asdu.header.cause != cause::termination ||
                                                    asdu.object(0).address == request.at.address);
        return job.stage != Job::Stage::Waiting && request.type == asdu.header.type &&
               (job.isCommand() ? isCommands
                                : request.at.station == asdu.header.commonAddress ||
                                      request.at.station == broadcastAddress);
    });
}

void Requester::takeAnswer(Jobs::iterator job, const AsduView& asdu)
{
    const AsduHeader& header = asdu.header;
    if (job->isCommand() && asdu.type->hasFullTimeTag() && header.cause != cause::termination &&
        m_terms.uses("rule.execute_repeats_select") &&
        readingOf(*asdu.type, asdu.object(0)).deviceTime != job->timeTag.value_or(Reading()).deviceTime &&
        !tolerates(Tr::phrase("an answer had another time tag than its command"))) {
        return m_context.note(m_peer.text(), requestText(m_terms, asdu),
                              Tr::tr("answer ignored: another time tag"), false);
    }
    if (header.negative || header.cause >= cause::unknownType) {
        return finish(job, failure(refusalText(header)));
    }
    if (header.cause == cause::termination && !selects(job->request)) {
        if (job->stage == Job::Stage::Sent &&
            !tolerates(Tr::phrase("a termination came without a confirmation"))) {
            return finish(job, failure(Tr::tr("terminated without a confirmation")));
        }
        job->answering.erase(header.commonAddress);
        if (job->answering.empty()) {
            finish(job, job->isCommand() ? Tr::tr("completed")
                                         : Tr::tr("completed, values: %1").arg(job->objects));
        }
    } else if (header.cause == (job->request.way == Request::Way::Cancel ? cause::deactivationConfirmed
                                                                         : cause::confirmation)) {
        takeConfirmation(job, asdu);
    } else if (job->isCommand() && header.cause != cause::termination) {
        finish(job, failure(Tr::tr("answered with cause %1").arg(header.cause)));
    }
}

void Requester::takeConfirmation(Jobs::iterator job, const AsduView& asdu)
{
    const AsduView sent = decodeAsduHeader(job->sent);
    const auto withoutTime = [&](const AsduView& one) {
        return one.body.first(one.body.size() -
                              (one.type->hasFullTimeTag() && one.type->id != type_id::test ? 7 : 0));
    };
    if (job->isCommand() &&
        (asdu.header.commonAddress != sent.header.commonAddress ||
         asdu.object(0).address != job->request.at.address ||
         readingOf(*asdu.type, asdu.object(0)).value != readingOf(*sent.type, sent.object(0)).value)) {
        return finish(job, failure(Tr::tr("the answer names another address or value")));
    }
    if ((job->isCommand() || sent.header.type == type_id::test) &&
        !std::ranges::equal(withoutTime(asdu), withoutTime(sent)) &&
        !tolerates(Tr::phrase("a confirmation did not mirror its request"))) {
        return finish(job, failure(Tr::tr("the answer does not mirror the request")));
    }
    Request& request = job->request;
    if (request.way == Request::Way::SelectAndExecute) {
        logStep(*job, Tr::tr("confirmed"));
        request.way = Request::Way::Execute;
        job->stage = Job::Stage::Waiting;
        return;
    }
    if (request.way == Request::Way::SelectOnly) {
        m_selection = {request, job->timeTag.value_or(Reading())};
    }
    if (!sent.type->isInterrogation() && (!job->isCommand() || selects(request) ||
                                          (m_terms.hasForm() && !m_terms.isTerminated(*sent.type, m_way)))) {
        return finish(job, Tr::tr("confirmed"));
    }
    job->stage = Job::Stage::Confirmed;
    job->answering.insert(asdu.header.commonAddress);
    job->deadline = job->isCommand() && !m_terms.hasForm()
                        ? m_context.network.steady() + std::chrono::seconds(2)
                        : patience();
}

void Requester::advance()
{
    const Duration now = m_context.network.steady();
    if (!m_isStarted) {
        return;
    }
    const auto repeat = [&](Duration& due, std::optional<Duration> period, std::uint8_t type) {
        if (period && now >= due) {
            due = now + *period;
            std::ranges::for_each(m_terms.stations(), [&](std::uint16_t station) { addDuty(type, station); });
        }
    };
    repeat(m_nextClock, m_clockPeriod, type_id::clock);
    repeat(m_nextInterrogation, m_interrogationPeriod, type_id::interrogation);
    const auto isOverdue = [&](const Job& job) { return job.deadline <= now; };
    for (auto job = std::ranges::find_if(m_jobs, isOverdue); job != m_jobs.end();
         job = std::ranges::find_if(m_jobs, isOverdue)) {
        if (job->stage != Job::Stage::Confirmed) {
            finish(job, failure(job->stage == Job::Stage::Sent ? Tr::tr("no answer in time")
                                                               : Tr::tr("could not be sent in time")));
        } else if ((job->isCommand() && !m_terms.hasForm()) ||
                   tolerates(Tr::phrase("a termination was missing"))) {
            finish(job, Tr::tr("confirmed, without a termination"));
        } else {
            finish(job, failure(Tr::tr("confirmed, but not terminated in time")));
        }
    }
}

Duration Requester::deadline() const
{
    Duration next = m_isStarted ? std::min(m_nextClock, m_nextInterrogation) : never;
    for (const Job& job : m_jobs) {
        next = std::min(next, job.deadline);
    }
    return next;
}

} // namespace busproof::telecontrol
