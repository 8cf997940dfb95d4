busproof_library(base
    SOURCES bytes.cpp counters.cpp files.cpp finding.cpp finding_text.cpp frame_monitor.cpp link_state.cpp
            network.cpp order.cpp result.cpp scratch_folder.cpp text.cpp timestamp.cpp
    USES Qt6::Core tl::expected)
target_include_directories(busproof_base PUBLIC ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(busproof_base PUBLIC BUSPROOF_VERSION="${PROJECT_VERSION}")
