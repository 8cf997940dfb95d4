add_executable(busproof cli/analysis_commands.cpp cli/console.cpp cli/main.cpp cli/traffic_command.cpp)
target_include_directories(busproof PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(busproof PRIVATE busproof_report busproof_simulation busproof_translations CLI11::CLI11)
