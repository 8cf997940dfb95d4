busproof_library(simulation
    SOURCES demo_capture.cpp iec104_dialogue.cpp modbus_dialogue.cpp tcp_dialogue.cpp
    USES busproof_capture busproof_iec104 busproof_modbus)
