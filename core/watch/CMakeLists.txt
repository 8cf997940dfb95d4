busproof_library(watch
    SOURCES alarm_board.cpp listening.cpp live_history.cpp packet_ring.cpp recent_traffic.cpp watch.cpp
    USES busproof_store)
