busproof_library(profinet
    SOURCES blocks.cpp frame_fields.cpp monitor.cpp protocol.cpp record_device.cpp rpc.cpp rt_frames.cpp
    USES busproof_base)
