busproof_library(ethercat
    SOURCES datagrams.cpp monitor.cpp protocol.cpp
    USES busproof_base)
