busproof_library(traffic
    SOURCES carrier_fields.cpp packet_view.cpp traffic_filter.cpp traffic_list.cpp
    USES busproof_store busproof_tables)
