busproof_library(report
    SOURCES analysis_report.cpp catalogue_listing.cpp channel_charts.cpp chart.cpp chart_drawings.cpp
            conformance.cpp document.cpp document_file.cpp drawing.cpp flat_document.cpp form_document.cpp
            history_export.cpp html_writer.cpp ipar_table.cpp operations_tables.cpp paper_layout.cpp
            pdf_writer.cpp plain_listing.cpp plan_report.cpp project_report.cpp report_choice.cpp
            result_tables.cpp safety_json.cpp safety_tables.cpp summary_json.cpp summary_listing.cpp
            timing_report.cpp tones.cpp
    USES busproof_traffic Qt6::Gui)
