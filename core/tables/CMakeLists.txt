busproof_library(tables
    SOURCES csv_reader.cpp csv_writer.cpp table.cpp table_files.cpp table_query.cpp xlsx_reader.cpp xlsx_writer.cpp
    USES busproof_base
    HIDES busproof_formats PkgConfig::XlsxWriter)
