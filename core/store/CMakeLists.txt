busproof_library(store
    SOURCES alarm_store.cpp database.cpp form_store.cpp handover_store.cpp history_reader.cpp history_writer.cpp
            import.cpp ipar_archive.cpp migrations.cpp plan_store.cpp project.cpp summary_saving.cpp
            summary_store.cpp traffic_store.cpp write_queue.cpp
    USES busproof_analysis busproof_plan Threads::Threads
    HIDES SQLite::SQLite3)
