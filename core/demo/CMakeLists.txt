busproof_library(demo
    SOURCES demo_papers.cpp demo_plant.cpp
    USES busproof_station)
qt_add_resources(busproof_demo demo PREFIX /demo BASE ${PROJECT_SOURCE_DIR}/resources/demo
    FILES ${PROJECT_SOURCE_DIR}/resources/demo/drive.xml ${PROJECT_SOURCE_DIR}/resources/demo/light-curtain.xml)
