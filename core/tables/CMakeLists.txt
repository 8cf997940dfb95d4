busproof_library(tables
    SOURCES csv_writer.cpp table.cpp
    USES busproof_base)
