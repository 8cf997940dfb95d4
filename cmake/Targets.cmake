# Compiler settings and the library recipe that every folder shares.

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wno-missing-field-initializers -Wnon-virtual-dtor -Woverloaded-virtual)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_NO_CAST_TO_ASCII)

# busproof_library(NAME SOURCES ... [USES ...] [HIDES ...]) makes the target busproof_NAME.
# USES are visible through its headers; HIDES are needed only by its sources.
function(busproof_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES;HIDES")
    add_library(busproof_${name} STATIC ${arg_SOURCES})
    target_link_libraries(busproof_${name} PUBLIC ${arg_USES} PRIVATE ${arg_HIDES})
endfunction()
