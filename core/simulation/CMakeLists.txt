busproof_library(simulation
    SOURCES connection_recorder.cpp demo_capture.cpp iec104_dialogue.cpp modbus_dialogue.cpp simulated_network.cpp
 simulated_line.cpp tcp_dialogue.cpp
    USES busproof_capture busproof_iec104 busproof_meter)
