busproof_library(gsd
    SOURCES description_edit.cpp device_file.cpp esi_reader.cpp file_patch.cpp gsd_io_layout.cpp gsd_lexer.cpp
            gsd_reader.cpp gsdml_parameters.cpp gsdml_reader.cpp
    USES busproof_fsoe busproof_profisafe
    HIDES busproof_formats)
