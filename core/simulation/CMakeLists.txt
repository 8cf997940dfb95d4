busproof_library(simulation
    SOURCES black_channel.cpp bus_plant.cpp bus_story.cpp connection_recorder.cpp demo_capture.cpp
            fsoe_plant.cpp iec104_dialogue.cpp modbus_dialogue.cpp profisafe_plant.cpp safety_stories.cpp
            simulated_line.cpp simulated_network.cpp tcp_dialogue.cpp
    USES busproof_capture busproof_dualbus busproof_fsoe busproof_iec104 busproof_meter busproof_profisafe)
