# A language is one file here, busproof_LANGUAGE.ts; `scripts/update-translations` fills it with the strings.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

busproof_library(translations SOURCES translations.cpp USES busproof_base)
target_include_directories(busproof_translations PUBLIC ${PROJECT_SOURCE_DIR})

file(GLOB languages CONFIGURE_DEPENDS busproof_*.ts)
if(languages)
    qt_add_lrelease(busproof_translations TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled)
    qt_add_resources(busproof_translations translations
        PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endif()
