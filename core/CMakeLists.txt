add_subdirectory(base)
add_subdirectory(capture)
add_subdirectory(iec104)
add_subdirectory(modbus)
