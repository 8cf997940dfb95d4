busproof_library(report
    SOURCES analysis_report.cpp catalogue_listing.cpp channel_charts.cpp chart.cpp chart_drawings.cpp
            conformance.cpp document_file.cpp drawing.cpp form_document.cpp history_export.cpp html_writer.cpp
            pdf_writer.cpp plain_listing.cpp plan_report.cpp project_report.cpp result_tables.cpp
            safety_json.cpp safety_tables.cpp summary_json.cpp summary_listing.cpp timing_report.cpp tones.cpp
    USES busproof_traffic
    HIDES Qt6::Gui)
