add_executable(busproof
    cli/analysis_commands.cpp cli/command.cpp cli/console.cpp cli/form_commands.cpp cli/gsd_commands.cpp
    cli/iec104_commands.cpp cli/input_lines.cpp cli/live_run.cpp cli/main.cpp cli/modbus_commands.cpp
    cli/plan_commands.cpp cli/ipar_commands.cpp cli/fsoe_commands.cpp cli/watch_commands.cpp
    cli/traffic_command.cpp cli/demo_command.cpp cli/capture_rights.cpp)
target_include_directories(busproof PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(busproof PRIVATE busproof_demo busproof_translations CLI11::CLI11)

add_executable(busproof-gui WIN32 gui/main.cpp)
target_link_libraries(busproof-gui PRIVATE busproof_ui busproof_translations)
