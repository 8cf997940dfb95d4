busproof_library(report
    SOURCES analysis_report.cpp catalogue_listing.cpp chart.cpp chart_svg.cpp channel_charts.cpp html_writer.cpp result_tables.cpp
            summary_json.cpp summary_listing.cpp tones.cpp
    USES busproof_traffic)
