// Gathers an analysis's history into batches and hands them to the writing thread.
#pragma once

#include "analysis/history.h"
#include "store/write_queue.h"

namespace busproof {

class HistoryWriter : public HistorySink {
public:
    using Post = std::function<void(WriteQueue::Task)>;

    HistoryWriter(Post post, std::int64_t analysis, bool keepValues);

    void sample(const Sample& sample) override;
    void interval(const Interval& interval) override;
    void stateChange(const StateChange& change) override;
    void minuteCount(int channel, const MinuteCount& count) override;
    void outage(const Outage& outage) override;
    void responseTime(int channel, Duration duration, Moment at) override;
    void procedure(int channel, const Procedure& procedure) override;

    /// Writes what has been gathered. Later values go on in the same batch.
    void flush();
    /// Writes the rest, and sums the seconds into minutes.
    void finish();

private:
    struct Response {
        int channel = 0;
        std::int64_t position = 0;
        Moment at;
        Duration duration{};
    };
    struct Events {
        std::vector<Interval> intervals;
        std::vector<StateChange> states;
        std::vector<Outage> outages;
        std::vector<std::pair<int, MinuteCount>> counts;
        std::vector<Response> responses;
        std::vector<std::pair<int, Procedure>> procedures;

        void write(Database& database, std::int64_t analysis) const;
    };

    void countEvent();
    void postEvents();
    void postSamples();

    Post m_post;
    std::int64_t m_analysis;
    bool m_keepValues;
    std::vector<Sample> m_samples;
    std::int64_t m_batchSize = 0; ///< Of the open batch, without m_samples.
    Timestamp m_batchBegan;
    std::shared_ptr<std::int64_t> m_batch; ///< Its number, which only the writing thread knows.
    Events m_events;
    std::int64_t m_eventCount = 0;
};

} // namespace busproof
