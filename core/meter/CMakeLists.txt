busproof_library(meter
    SOURCES aet_clock.cpp built_in_maps.cpp device_map.cpp map_file.cpp map_monitor.cpp map_table.cpp meter.cpp
            meter_server.cpp poller.cpp register_types.cpp three_phase.cpp
    USES busproof_modbus busproof_tables)
