busproof_library(capture
    SOURCES capture_file.cpp capture_merger.cpp capture_writer.cpp endpoint.cpp live_interface.cpp
            packet_decoder.cpp packet_encoder.cpp packet_fields.cpp pcap_reader.cpp pcapng_reader.cpp
            pcapng_writer.cpp tcp_connection.cpp
    USES busproof_base
    HIDES PkgConfig::Pcap)
