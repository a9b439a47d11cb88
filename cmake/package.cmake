# `cmake --install`, and `cpack -G DEB`. The compiler looks for its back end and runtime in ../lib/bilcc.
install(TARGETS bilcc DESTINATION bin)
install(TARGETS lower DESTINATION lib/bilcc)
install(FILES $<TARGET_FILE:bilrt> ${runtime_folder}/libgc.a DESTINATION lib/bilcc)
install(FILES packaging/bilcc.1 DESTINATION share/man/man1)
install(FILES packaging/completion.bash DESTINATION share/bash-completion/completions RENAME bilcc)
install(FILES README.md DESTINATION share/doc/bilcc)
install(DIRECTORY docs examples DESTINATION share/doc/bilcc)
install(FILES /usr/share/doc/libgc-dev/copyright DESTINATION share/doc/bilcc RENAME libgc.copyright OPTIONAL)
set_target_properties(bilcc lower PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON BUILD_WITH_INSTALL_RPATH ON)

set(CPACK_PACKAGE_CONTACT "The bilcc project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc | c-compiler, libc6-dev") # to link programs
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Verifies BIL, ECMA-335 IL text or a .NET assembly, and compiles it to a small native executable.")
include(CPack)
