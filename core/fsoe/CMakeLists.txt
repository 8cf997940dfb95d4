busproof_library(fsoe
    SOURCES chain_tracker.cpp connection_monitor.cpp discovery.cpp machines.cpp pdu.cpp placement.cpp protocol.cpp
            reset_causes.cpp slave_settings.cpp
    USES busproof_ethercat)
