#include "store/migrations.h"

#include <array>

namespace busproof {
namespace {

// Times are nanoseconds since 1970 in UTC, and durations are nanoseconds. The raw_ tables are ours to
// change; the views are promised to users (docs/project-file.md).
constexpr std::string_view version1 = R"sql(
PRAGMA application_id = 0x42507266;

CREATE TABLE raw_analyses (
    id INTEGER PRIMARY KEY, created INTEGER NOT NULL, program_version TEXT NOT NULL,
    iec104_parameters TEXT NOT NULL, packets INTEGER NOT NULL,
    first_time INTEGER NOT NULL, last_time INTEGER NOT NULL,
    profisafe_places TEXT NOT NULL, fsoe_places TEXT NOT NULL,
    live INTEGER NOT NULL, -- 0 from files, 1 while a monitor writes it, 2 after that
    kept_from INTEGER NOT NULL);
CREATE TABLE raw_captures (
    analysis INTEGER, file INTEGER, path TEXT NOT NULL, size INTEGER NOT NULL,
    packets INTEGER NOT NULL, dropped INTEGER NOT NULL,
    PRIMARY KEY (analysis, file)) WITHOUT ROWID;
CREATE TABLE raw_analysis_forms (
    analysis INTEGER, form INTEGER, json TEXT NOT NULL, PRIMARY KEY (analysis, form));
CREATE TABLE raw_analysis_maps (
    analysis INTEGER, map INTEGER, unit INTEGER NOT NULL, server TEXT NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (analysis, map));
CREATE TABLE raw_point_labels (
    analysis INTEGER, point INTEGER, name TEXT NOT NULL, unit TEXT NOT NULL, factor REAL NOT NULL,
    PRIMARY KEY (analysis, point)) WITHOUT ROWID;
CREATE TABLE raw_channels (
    analysis INTEGER, channel INTEGER, protocol TEXT NOT NULL, framing TEXT NOT NULL,
    a TEXT NOT NULL, b TEXT NOT NULL, first_time INTEGER NOT NULL, last_time INTEGER NOT NULL,
    covered_until INTEGER NOT NULL, state TEXT NOT NULL, outages INTEGER NOT NULL, downtime INTEGER NOT NULL,
    responses INTEGER NOT NULL, response_total INTEGER NOT NULL,
    response_min INTEGER NOT NULL, response_max INTEGER NOT NULL,
    down_since INTEGER, PRIMARY KEY (analysis, channel)) WITHOUT ROWID;
-- A plain counter has code -1. A tally has one row per code, and one with code -2 that names it.
CREATE TABLE raw_counters (
    analysis INTEGER, channel INTEGER, name TEXT, code INTEGER, value INTEGER NOT NULL,
    PRIMARY KEY (analysis, channel, name, code)) WITHOUT ROWID;
CREATE TABLE raw_channel_facts (
    analysis INTEGER, channel INTEGER, name TEXT, value TEXT NOT NULL,
    PRIMARY KEY (analysis, channel, name)) WITHOUT ROWID;
CREATE TABLE raw_points (
    analysis INTEGER, point INTEGER, channel INTEGER NOT NULL, station INTEGER NOT NULL,
    area INTEGER NOT NULL, address INTEGER NOT NULL, updates INTEGER NOT NULL,
    time INTEGER NOT NULL, packet INTEGER NOT NULL, value REAL, device_time INTEGER,
    quality INTEGER NOT NULL, type INTEGER NOT NULL, cause INTEGER NOT NULL, name TEXT NOT NULL,
    PRIMARY KEY (analysis, point)) WITHOUT ROWID;
CREATE TABLE raw_findings (
    analysis INTEGER, finding INTEGER, code TEXT NOT NULL, reason TEXT NOT NULL, severity TEXT NOT NULL,
    channel INTEGER NOT NULL, time INTEGER NOT NULL, packet INTEGER NOT NULL,
    last_time INTEGER NOT NULL, last_packet INTEGER NOT NULL, count INTEGER NOT NULL, details TEXT NOT NULL,
    PRIMARY KEY (analysis, finding)) WITHOUT ROWID;
CREATE TABLE raw_evidence (
    analysis INTEGER, finding INTEGER, packet INTEGER,
    PRIMARY KEY (analysis, finding, packet)) WITHOUT ROWID;

CREATE TABLE raw_alarms (
    analysis INTEGER, alarm INTEGER, code TEXT NOT NULL, reason TEXT NOT NULL, severity TEXT NOT NULL,
    channel INTEGER NOT NULL, time INTEGER NOT NULL, packet INTEGER NOT NULL, count INTEGER NOT NULL,
    details TEXT NOT NULL, cleared INTEGER, acknowledged INTEGER, user TEXT NOT NULL,
    PRIMARY KEY (analysis, alarm)) WITHOUT ROWID;
CREATE TABLE raw_settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID;
CREATE TABLE raw_states (
    analysis INTEGER NOT NULL, channel INTEGER NOT NULL, time INTEGER NOT NULL, packet INTEGER NOT NULL,
    state TEXT NOT NULL);
CREATE INDEX raw_states_by_channel ON raw_states (analysis, channel, time);
CREATE TABLE raw_minute_counts (
    analysis INTEGER, channel INTEGER, time INTEGER, name TEXT, side INTEGER, station INTEGER, count INTEGER NOT NULL,
    PRIMARY KEY (analysis, channel, time, name, side, station)) WITHOUT ROWID;
CREATE TABLE raw_outages (
    analysis INTEGER NOT NULL, channel INTEGER NOT NULL, time INTEGER NOT NULL, packet INTEGER NOT NULL,
    length INTEGER NOT NULL, cause TEXT NOT NULL, ended INTEGER NOT NULL);
CREATE INDEX raw_outages_by_channel ON raw_outages (analysis, channel, time);
CREATE TABLE raw_procedures (
    analysis INTEGER NOT NULL, channel INTEGER NOT NULL, time INTEGER NOT NULL, packet INTEGER NOT NULL,
    took INTEGER NOT NULL, step TEXT NOT NULL, outcome TEXT NOT NULL, type INTEGER NOT NULL,
    station INTEGER NOT NULL, address INTEGER NOT NULL, value REAL, objects INTEGER NOT NULL);
CREATE INDEX raw_procedures_by_channel ON raw_procedures (analysis, channel, time);
CREATE TABLE raw_response_times (
    analysis INTEGER, channel INTEGER, time INTEGER, position INTEGER, packet INTEGER NOT NULL,
    duration INTEGER NOT NULL,
    PRIMARY KEY (analysis, channel, time, position)) WITHOUT ROWID;
CREATE TABLE raw_statistics (
    analysis INTEGER, channel INTEGER, seconds INTEGER, time INTEGER,
    frames_a INTEGER NOT NULL, frames_b INTEGER NOT NULL, octets INTEGER NOT NULL, value_count INTEGER NOT NULL,
    responses INTEGER NOT NULL, response_total INTEGER NOT NULL, response_max INTEGER NOT NULL,
    PRIMARY KEY (analysis, channel, seconds, time)) WITHOUT ROWID;

-- Values are written in batches, each sorted by point. Every insert is then an append,
-- and one point's history is one short range in each batch.
CREATE TABLE raw_batches (
    batch INTEGER PRIMARY KEY, analysis INTEGER NOT NULL, first_time INTEGER NOT NULL, last_time INTEGER NOT NULL);
CREATE TABLE raw_samples (
    id INTEGER PRIMARY KEY, -- batch << 40 | point << 20 | position
    time INTEGER NOT NULL, packet INTEGER NOT NULL, value REAL, device_time INTEGER,
    quality INTEGER NOT NULL, type INTEGER NOT NULL, cause INTEGER NOT NULL);

CREATE TABLE raw_packets (
    id INTEGER PRIMARY KEY, -- analysis << 40 | packet
    time INTEGER NOT NULL, link_type INTEGER NOT NULL, wire_length INTEGER NOT NULL, file INTEGER NOT NULL,
    number_in_file INTEGER NOT NULL, connection INTEGER NOT NULL, data BLOB NOT NULL);
CREATE TABLE raw_frames (
    packet_id INTEGER, position INTEGER, framing TEXT NOT NULL, channel INTEGER NOT NULL,
    sender INTEGER NOT NULL, data BLOB NOT NULL,
    PRIMARY KEY (packet_id, position)) WITHOUT ROWID;
CREATE TABLE raw_connections (
    analysis INTEGER, connection INTEGER, channel INTEGER NOT NULL,
    PRIMARY KEY (analysis, connection)) WITHOUT ROWID;

-- A device file is kept as its maker shipped it, compressed, and is read again when the project opens.
CREATE TABLE raw_forms (id INTEGER PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE raw_device_files (
    sha256 TEXT NOT NULL UNIQUE, name TEXT NOT NULL, size INTEGER NOT NULL, content BLOB NOT NULL);
-- The record is what counts; the columns after it repeat its fields for the view.
CREATE TABLE raw_safety_modules (
    station TEXT, slot INTEGER, subslot INTEGER, file TEXT NOT NULL, module TEXT NOT NULL, record BLOB NOT NULL,
    source INTEGER NOT NULL, destination INTEGER NOT NULL, watchdog INTEGER NOT NULL, crc1 INTEGER NOT NULL,
    PRIMARY KEY (station, slot, subslot)) WITHOUT ROWID;
CREATE TABLE raw_fsoe_slaves (id INTEGER PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE raw_safety_functions (id INTEGER PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE raw_acceptance_tests (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, json TEXT NOT NULL);
CREATE TABLE raw_plan_signing (signature TEXT NOT NULL, user TEXT NOT NULL, time INTEGER NOT NULL);
CREATE TABLE raw_audit (
    id INTEGER PRIMARY KEY, time INTEGER NOT NULL, user TEXT NOT NULL, action TEXT NOT NULL,
    place TEXT NOT NULL, item TEXT NOT NULL, old_value TEXT NOT NULL, new_value TEXT NOT NULL);

CREATE TABLE raw_ipar_versions (
    id INTEGER PRIMARY KEY, address INTEGER NOT NULL, time INTEGER NOT NULL, origin TEXT NOT NULL,
    source TEXT NOT NULL, ipar_crc INTEGER NOT NULL, order_number TEXT NOT NULL, user TEXT NOT NULL,
    sha256 TEXT NOT NULL, data BLOB NOT NULL, UNIQUE (address, time, origin, sha256));

CREATE VIEW ipar_versions AS SELECT id AS version, nullif(address, 0) AS f_dest_add,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    origin, source, nullif(ipar_crc, -1) AS f_ipar_crc, order_number, user, sha256, data
    FROM raw_ipar_versions;
CREATE VIEW fsoe_slaves AS SELECT json ->> 'name' AS name, json FROM raw_fsoe_slaves;
CREATE VIEW safety_functions AS SELECT json ->> 'name' AS name, json FROM raw_safety_functions;
CREATE VIEW acceptance_tests AS SELECT id, strftime('%Y-%m-%dT%H:%M:%SZ', time / 1000000000, 'unixepoch') AS time,
    json ->> 'outstation' AS outstation, json ->> 'verdict' AS verdict, json FROM raw_acceptance_tests;
CREATE VIEW channel_facts AS SELECT analysis, channel, name, value FROM raw_channel_facts;
CREATE VIEW device_files AS SELECT name, sha256, size FROM raw_device_files;
CREATE VIEW safety_modules AS SELECT station, slot, subslot, f.name AS device_file, module,
    source AS f_source_add, destination AS f_dest_add, watchdog AS f_wd_time, crc1, hex(record) AS record
    FROM raw_safety_modules JOIN raw_device_files f ON f.sha256 = file;
CREATE VIEW audit_trail AS SELECT id,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    user, action, place, item, old_value, new_value
    FROM raw_audit;
CREATE VIEW analyses AS SELECT id AS analysis,
    strftime('%Y-%m-%dT%H:%M:%fZ', created / 1000000 / 1000.0, 'unixepoch') AS created,
    program_version, iec104_parameters, packets,
    strftime('%Y-%m-%dT%H:%M:%fZ', first_time / 1000000 / 1000.0, 'unixepoch') AS first_time,
    strftime('%Y-%m-%dT%H:%M:%fZ', last_time / 1000000 / 1000.0, 'unixepoch') AS last_time
    FROM raw_analyses;
CREATE VIEW forms AS SELECT json FROM raw_forms;
CREATE VIEW analysis_forms AS SELECT analysis, form, json FROM raw_analysis_forms;
CREATE VIEW captures AS SELECT analysis, path, size, packets, dropped FROM raw_captures;
CREATE VIEW channels AS SELECT analysis, channel, protocol, framing, a, b,
    strftime('%Y-%m-%dT%H:%M:%fZ', first_time / 1000000 / 1000.0, 'unixepoch') AS first_time,
    strftime('%Y-%m-%dT%H:%M:%fZ', last_time / 1000000 / 1000.0, 'unixepoch') AS last_time,
    state, outages, downtime / 1e9 AS downtime_s
    FROM raw_channels;
CREATE VIEW counters AS SELECT analysis, channel, name, nullif(code, -1) AS code, value
    FROM raw_counters WHERE code >= -1;
CREATE VIEW state_changes AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    nullif(packet, 0) AS packet, state
    FROM raw_states;
CREATE VIEW minute_counts AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    name, iif(side = 0, 'a', 'b') AS sender, station, count
    FROM raw_minute_counts;
CREATE VIEW outages AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    nullif(packet, 0) AS packet, length / 1e9 AS length_s, cause, ended
    FROM raw_outages;
CREATE VIEW alarms AS SELECT analysis, alarm, code, severity, nullif(channel, 0) AS channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS raised,
    strftime('%Y-%m-%dT%H:%M:%fZ', cleared / 1000000 / 1000.0, 'unixepoch') AS cleared,
    strftime('%Y-%m-%dT%H:%M:%fZ', acknowledged / 1000000 / 1000.0, 'unixepoch') AS acknowledged,
    user, nullif(packet, 0) AS packet, count, details
    FROM raw_alarms;
CREATE VIEW statistics AS SELECT analysis, channel, seconds,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    frames_a, frames_b, octets, value_count, responses
    FROM raw_statistics;
CREATE VIEW minute_statistics AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    frames_a, frames_b, octets, value_count, responses,
    response_total / 1e9 / nullif(responses, 0) AS response_mean_s,
    CASE WHEN responses > 0 THEN response_max / 1e9 END AS response_max_s
    FROM raw_statistics WHERE seconds = 60;
CREATE VIEW response_times AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    packet, duration / 1e9 AS duration_s
    FROM raw_response_times;
CREATE VIEW procedures AS SELECT analysis, channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    packet, type, station, address, value, step, outcome, took / 1e9 AS took_s, objects
    FROM raw_procedures;
CREATE VIEW points AS SELECT analysis, point, channel, station, area, address, updates,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    packet, value, quality, type, cause,
    strftime('%Y-%m-%dT%H:%M:%f', device_time / 1000000 / 1000.0, 'unixepoch') AS device_time
    FROM raw_points;
CREATE VIEW value_history AS SELECT p.analysis, p.point, p.channel, p.station, p.area, p.address,
    strftime('%Y-%m-%dT%H:%M:%fZ', s.time / 1000000 / 1000.0, 'unixepoch') AS time,
    s.packet, s.value, s.quality, s.type, s.cause,
    strftime('%Y-%m-%dT%H:%M:%f', s.device_time / 1000000 / 1000.0, 'unixepoch') AS device_time
    FROM raw_points p CROSS JOIN raw_batches b CROSS JOIN raw_samples s
    WHERE b.analysis = p.analysis
      AND s.id BETWEEN ((b.batch << 40) | (p.point << 20)) AND ((b.batch << 40) | (p.point << 20) | 0xFFFFF);
CREATE VIEW named_history AS SELECT h.analysis, h.point, channel, station, address, name, time,
    value AS raw, value * factor AS value, unit, quality
    FROM raw_point_labels l CROSS JOIN value_history h WHERE h.analysis = l.analysis AND h.point = l.point;
CREATE VIEW findings AS SELECT analysis, finding, code, severity, nullif(channel, 0) AS channel,
    strftime('%Y-%m-%dT%H:%M:%fZ', time / 1000000 / 1000.0, 'unixepoch') AS time,
    nullif(packet, 0) AS packet, count, details
    FROM raw_findings;
CREATE VIEW evidence AS SELECT e.analysis, e.finding, e.packet,
    strftime('%Y-%m-%dT%H:%M:%fZ', p.time / 1000000 / 1000.0, 'unixepoch') AS time,
    p.link_type, p.data
    FROM raw_evidence e JOIN raw_packets p ON p.id = ((e.analysis << 40) | e.packet);
)sql";

} // namespace

std::span<const std::string_view> projectMigrations()
{
    static constexpr std::array steps{version1};
    return steps;
}

Result<> migrate(Database& database, std::span<const std::string_view> steps)
{
    if (database.integer("PRAGMA user_version") >= std::ssize(steps)) {
        return database.status();
    }
    database.execute("BEGIN IMMEDIATE");
    // Asked again under the lock, as another program may have just done the same.
    for (auto version = std::max<std::int64_t>(database.integer("PRAGMA user_version"), 0);
         version < std::ssize(steps); ++version) {
        database.execute(std::string(steps[version]));
        database.execute("PRAGMA user_version = " + std::to_string(version + 1));
    }
    database.execute("COMMIT");
    return database.status();
}

} // namespace busproof
