busproof_library(formats
    SOURCES decoded_text.cpp json_reader.cpp xml_reader.cpp zip_archive.cpp
    USES busproof_base
    HIDES PkgConfig::Zip)
