#include "station/replay.h"

#include "analysis/analysis.h"

namespace busproof::station {

namespace {

struct ReplaySink : HistorySink {
    void sample(const Sample& one) override
    {
        constexpr std::size_t mostValues = 1'000'000;
        if (samples.size() < mostValues) {
            samples.push_back(one);
        }
    }

    std::vector<Sample> samples;
};

} // namespace

Result<std::vector<telecontrol::ReplayedValue>>
valuesToReplay(const QString& capture, const telecontrol::ProcessImage& image, double speed)
{
    ReplaySink sink;
    const auto summary = analyzeCaptures({.captures = {capture}, .lastPacket = 1'000'000}, {&sink});
    if (!summary) {
        return failure(summary.error());
    }
    std::ranges::stable_sort(sink.samples, {}, [](const Sample& sample) { return sample.at.time; });
    std::vector<telecontrol::ReplayedValue> values;
    std::optional<Timestamp> first;
    for (const Sample& sample : sink.samples) {
        const Point& point = summary->points.at(sample.point - 1);
        const telecontrol::PointAddress at{point.key.station, point.key.address};
        const auto index = image.find(at);
        if (index && summary->channel(point.channel).protocol->key == "iec104" &&
            image.points()[*index].family == point.key.area) {
            first = first.value_or(sample.at.time);
            values.push_back({fromSeconds(toSeconds(sample.at.time - *first) / speed), at, sample.reading});
        }
    }
    if (values.empty()) {
        return failure(capture, Tr::tr("it holds no value of this station's signals"));
    }
    return values;
}

} // namespace busproof::station
