busproof_library(telecontrol
    SOURCES acceptance.cpp application_cases.cpp conversation.cpp event_queue.cpp file_fetch.cpp generators.cpp
            link_cases.cpp master.cpp outbox.cpp outstation.cpp plant.cpp plant_orders.cpp probe.cpp
            process_image.cpp received_values.cpp request_orders.cpp request_text.cpp requester.cpp
            responder.cpp role.cpp terms.cpp
    USES busproof_form)
