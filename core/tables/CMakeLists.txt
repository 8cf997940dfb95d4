busproof_library(tables
    SOURCES csv_writer.cpp table.cpp table_query.cpp
    USES busproof_base)
