# What `cmake --install` installs, and the Debian package that `cpack` makes of it.
include(GNUInstallDirs)
set(packaging ${PROJECT_SOURCE_DIR}/installer/packaging)

install(TARGETS busproof busproof-gui)
install(FILES ${packaging}/busproof.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${packaging}/busproof.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/busproof.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${packaging}/busproof.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${packaging}/busproof.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
    RENAME busproof)
install(FILES ${packaging}/busproof-monitor@.service DESTINATION lib/systemd/system)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/busproof)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/busproof RENAME copyright)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/busproof)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME busproof)
set(CPACK_PACKAGE_CONTACT "The Busproof project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Checks industrial communication against what was agreed")
set(CPACK_PACKAGE_DESCRIPTION "Diagnoses IEC 60870-5-104, Modbus, PROFIsafe, FSoE and redundant Ethernet,
from captures or live, and writes the commissioning report.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "adduser, libcap2-bin, libsqlite3-0 (>= 3.38), qt6-qpa-plugins, fonts-dejavu-core, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${packaging}/postinst ${packaging}/prerm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
