busproof_library(dualbus
    SOURCES node.cpp protocol.cpp redundancy_monitor.cpp storm_filter.cpp storm_monitor.cpp telegram.cpp
    USES busproof_base)
