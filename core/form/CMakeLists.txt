busproof_library(form
    SOURCES agreement.cpp agreement_form.cpp behaviour_rules.cpp form_checks.cpp form_diff.cpp form_file.cpp
        form_learner.cpp form_monitor.cpp presets.cpp settings.cpp signal_list.cpp signal_table.cpp value_rules.cpp
    USES busproof_iec104 busproof_tables busproof_formats)
