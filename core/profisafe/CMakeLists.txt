busproof_library(profisafe
    SOURCES connection_monitor.cpp description_crcs.cpp f_parameters.cpp f_record.cpp ipar_codec.cpp
            ipar_monitor.cpp ipar_server.cpp machines.cpp module_checks.cpp number_tracker.cpp placement.cpp
            protocol.cpp record_checks.cpp safety_module.cpp safety_pdu.cpp wire_monitor.cpp
    USES busproof_profinet)
