set(CMAKE_AUTOMOC ON)
busproof_library(ui
    SOURCES
        common/background_task.cpp common/table_model.cpp common/table_panel.cpp common/tone_painting.cpp
        common/widgets.cpp
        alarms/alarm_panel.cpp alarms/operations_page.cpp
        charts/time_chart.cpp charts/timeline_view.cpp
        channel/channel_page.cpp
        findings/findings_page.cpp
        form/conformance_tab.cpp form/form_document.cpp form/form_page.cpp form/import_dialog.cpp
        form/settings_sheet.cpp form/signals_tab.cpp form/type_grid.cpp
        ipar/ipar_page.cpp
        overview/channel_tiles.cpp overview/overview_page.cpp
        reports/reports_page.cpp
        safety/description_dialog.cpp safety/library_tab.cpp safety/module_editor.cpp safety/modules_tab.cpp
        safety/parameter_form.cpp safety/plan_dialogs.cpp safety/plan_document.cpp safety/plan_tab.cpp
        safety/record_inspector.cpp safety/record_view.cpp safety/safety_page.cpp safety/fsoe_tab.cpp
        start/start_page.cpp
        stations/acceptance_panel.cpp stations/map_editor.cpp stations/order_dialog.cpp
        stations/station_panel.cpp stations/stations_page.cpp
        timing/timing_page.cpp
        traffic/field_tree.cpp traffic/hex_view.cpp traffic/traffic_page.cpp
        window/demo_run.cpp window/help_view.cpp window/link_parameters_dialog.cpp window/live_link.cpp
        window/main_window.cpp window/menus.cpp window/project_tree.cpp
        window/page_wiring.cpp window/placement_dialog.cpp window/theme.cpp window/workspace.cpp
    USES busproof_demo Qt6::Widgets
    HIDES Qt6::Charts)
target_include_directories(busproof_ui PUBLIC ${PROJECT_SOURCE_DIR})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(busproof_ui window PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/resources/busproof.png)
