busproof_library(plan
    SOURCES plan.cpp plan_changes.cpp plan_checks.cpp plan_table.cpp response_time.cpp safety_function.cpp
    USES busproof_gsd busproof_tables)
