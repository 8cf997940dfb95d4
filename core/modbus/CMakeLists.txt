busproof_library(modbus
    SOURCES adu.cpp frame_fields.cpp functions.cpp monitor.cpp pdu.cpp protocol.cpp
    USES busproof_base)
