busproof_library(station
    SOURCES acceptance_run.cpp bus_node.cpp frame_log.cpp gateway.cpp iec104_session.cpp iec104_tables.cpp
            ipar_orders.cpp meter_bank.cpp meter_tables.cpp order_script.cpp poll_session.cpp record_client.cpp
            replay.cpp scan_session.cpp serial_bus_line.cpp serve_session.cpp session.cpp session_thread.cpp
            socket_network.cpp sqlite_queue.cpp traffic_record.cpp
    USES busproof_report busproof_simulation busproof_telecontrol busproof_watch
    HIDES Qt6::Network Qt6::SerialBus Qt6::SerialPort)
