busproof_library(iec104
    SOURCES apdu.cpp asdu.cpp asdu_packer.cpp asdu_types.cpp causes.cpp elements.cpp frame_fields.cpp
            link_machine.cpp link_monitor.cpp
            link_parameters.cpp monitor.cpp procedure_monitor.cpp protocol.cpp time_tag.cpp
    USES busproof_base)
