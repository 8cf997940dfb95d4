busproof_library(profisafe
    SOURCES description_crcs.cpp f_parameters.cpp f_record.cpp module_checks.cpp record_checks.cpp safety_module.cpp
    USES busproof_base)
