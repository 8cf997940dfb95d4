busproof_library(analysis
    SOURCES analysis.cpp analyzer.cpp channel_recorder.cpp channel_table.cpp diagnosis.cpp finding_log.cpp
            form_learning.cpp frame_router.cpp protocols.cpp stream_probe.cpp summary.cpp summary_text.cpp
            tcp_session.cpp
    USES busproof_capture busproof_dualbus busproof_form busproof_fsoe busproof_meter busproof_profisafe)
