# Few programs keep the build quick; each holds many test classes, and CTest runs one class at a time.
find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)

busproof_library(test_support
    SOURCES fuzz/file_targets.cpp fuzz/fuzz_target.cpp fuzz/wire_targets.cpp
            support/analysed.cpp support/capture_edits.cpp support/devices.cpp support/live_rig.cpp
            support/scripts.cpp support/test_main.cpp support/watched_plant.cpp
    USES busproof_demo PkgConfig::Zip Qt6::Test)
target_include_directories(busproof_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(busproof_test_support PUBLIC
    BUSPROOF_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUSPROOF_PROGRAM="$<TARGET_FILE:busproof>")

# A file folder/name_test.cpp holds the test class that it registers as folder/name.
function(busproof_tests program)
    add_executable(${program} ${ARGN})
    target_link_libraries(${program} PRIVATE busproof_test_support)
    if(NOT MSVC)
        target_compile_options(${program} PRIVATE -O0)
    endif()
    foreach(source IN LISTS ARGN)
        if(source MATCHES "^(.*)_test\\.cpp$")
            add_test(NAME ${CMAKE_MATCH_1} COMMAND ${program} ${CMAKE_MATCH_1})
            set_tests_properties(${CMAKE_MATCH_1} PROPERTIES
                ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8" SKIP_RETURN_CODE 77 TIMEOUT 600)
        endif()
    endforeach()
endfunction()

busproof_tests(core_tests
    support/core_main.cpp
    analysis/awkward_traffic_test.cpp analysis/channels_test.cpp analysis/corpus_test.cpp
    base/catalogue_test.cpp base/scratch_folder_test.cpp base/text_test.cpp
    capture/capture_files_test.cpp capture/packet_decoder_test.cpp capture/tcp_connection_test.cpp
    cli/command_line_test.cpp cli/form_commands_test.cpp cli/safety_commands_test.cpp
    demo/demo_test.cpp
    dualbus/bus_diagnosis_test.cpp dualbus/node_test.cpp
    form/form_papers_test.cpp form/form_rules_test.cpp form/signal_import_test.cpp
    fsoe/discovery_test.cpp fsoe/esi_test.cpp fsoe/state_tables_test.cpp
    fuzz/replay_test.cpp fuzz/round_trip_test.cpp
    gsd/description_edit_test.cpp gsd/device_corpus_test.cpp gsd/device_files_test.cpp
    iec104/apdu_codec_test.cpp iec104/link_machine_test.cpp iec104/link_rules_test.cpp iec104/procedures_test.cpp
    meter/device_map_test.cpp meter/poller_test.cpp
    modbus/pdu_codec_test.cpp modbus/pairing_test.cpp
    plan/plan_test.cpp plan/plan_table_test.cpp plan/timing_test.cpp
    profisafe/f_record_test.cpp profisafe/module_checks_test.cpp
    profisafe/ipar_test.cpp profisafe/machines_test.cpp profisafe/wire_test.cpp
    report/report_test.cpp
    station/sockets_test.cpp
    store/project_test.cpp
    tables/tables_test.cpp
    telecontrol/acceptance_test.cpp telecontrol/master_test.cpp telecontrol/outstation_test.cpp
    traffic/traffic_test.cpp
    watch/watch_test.cpp)
target_link_libraries(core_tests PRIVATE PkgConfig::Pcap)
add_dependencies(core_tests busproof)

busproof_tests(ui_tests support/ui_main.cpp
    ui/form_page_test.cpp ui/safety_page_test.cpp ui/stations_page_test.cpp ui/table_panel_test.cpp
    ui/safety_traffic_test.cpp ui/operator_test.cpp ui/hand_over_test.cpp ui/window_test.cpp)
target_link_libraries(ui_tests PRIVATE busproof_ui Qt6::Charts)

# Without libFuzzer it is still compiled, so that it cannot rot.
option(BUSPROOF_FUZZER "Link the fuzzer; needs Clang" OFF)
if(BUSPROOF_FUZZER)
    add_executable(busproof-fuzz fuzz/libfuzzer_entry.cpp)
    target_link_options(busproof-fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(busproof-fuzz OBJECT fuzz/libfuzzer_entry.cpp)
endif()
target_link_libraries(busproof-fuzz PRIVATE busproof_test_support)

# It stands in for functions of Qt 6.4 on Linux, and is likewise compiled where it is not used.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND Qt6_VERSION VERSION_LESS 6.5)
    add_library(visible_hand_offs OBJECT support/visible_hand_offs.cpp)
    target_link_libraries(visible_hand_offs PRIVATE Qt6::Core)
    if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
        target_link_libraries(core_tests PRIVATE visible_hand_offs)
        target_link_libraries(ui_tests PRIVATE visible_hand_offs)
    endif()
endif()

add_executable(busproof-bench-window bench/window_pauses.cpp)
target_link_libraries(busproof-bench-window PRIVATE busproof_ui busproof_test_support)
if(UNIX)
    add_executable(busproof-bench-link bench/link_rate.cpp)
    target_link_libraries(busproof-bench-link PRIVATE busproof_station)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_executable(busproof-bench-flood bench/flood.cpp)
    add_executable(busproof-bench-month bench/month.cpp)
    target_link_libraries(busproof-bench-month PRIVATE busproof_test_support)
endif()

# The independent peers are Debian's packages, so they need Debian's Python.
find_program(PEER_PYTHON python3 HINTS /usr/bin NO_CACHE)
foreach(peer limits projects live tshark profinet scapy stations meters pymodbus openpyxl)
    add_test(NAME interop/${peer} COMMAND ${PEER_PYTHON} -B -m unittest -v test_${peer}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/interop)
    set_tests_properties(interop/${peer} PROPERTIES ENVIRONMENT "BUSPROOF=$<TARGET_FILE:busproof>" TIMEOUT 600)
endforeach()
# Its nodes must answer within 90 ms, so no other test may take their cores.
set_tests_properties(interop/live PROPERTIES RUN_SERIAL TRUE SKIP_REGULAR_EXPRESSION "may not be made here")
