busproof_library(station
    SOURCES acceptance_run.cpp frame_log.cpp iec104_session.cpp iec104_tables.cpp order_script.cpp replay.cpp
            session.cpp session_thread.cpp socket_network.cpp sqlite_queue.cpp traffic_record.cpp
    USES busproof_report busproof_simulation busproof_telecontrol
    HIDES Qt6::Network)
