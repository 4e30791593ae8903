include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Installs the headers that the file lists, keeping their folders.
function(rulewright_install_headers listing destination)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${listing})
  file(STRINGS ${listing} headers REGEX "^[^#]")
  foreach(header IN LISTS headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header} DESTINATION ${destination}/${folder})
  endforeach()
endfunction()

# Installs what the program prints when it is given the remaining arguments.
function(rulewright_install_output name destination)
  set(file ${PROJECT_BINARY_DIR}/printed/${name})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/printed)
  install(CODE "execute_process(COMMAND \"$<TARGET_FILE:rulewright>\" ${ARGN}
                                OUTPUT_FILE \"${file}\" COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${file} DESTINATION ${destination})
endfunction()

block()
  set(headers ${CMAKE_INSTALL_INCLUDEDIR}/rulewright)
  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/rulewright)
  set(data ${CMAKE_INSTALL_DATADIR})

  install(TARGETS rulewright)
  install(DIRECTORY games DESTINATION ${data}/rulewright)
  install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
  rulewright_install_output(rulewright.1 ${CMAKE_INSTALL_MANDIR}/man1 manual)
  rulewright_install_output(rulewright ${data}/bash-completion/completions completion bash)
  rulewright_install_output(_rulewright ${data}/zsh/vendor-completions completion zsh)

  install(TARGETS rulewright_library EXPORT rulewright INCLUDES DESTINATION ${headers})
  rulewright_install_headers(${PROJECT_SOURCE_DIR}/cmake/public-headers.txt ${headers})
  install(EXPORT rulewright NAMESPACE rulewright:: FILE rulewright-targets.cmake
          DESTINATION ${package})
  write_basic_package_version_file(rulewright-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES cmake/rulewright-config.cmake ${PROJECT_BINARY_DIR}/rulewright-config-version.cmake
          DESTINATION ${package})
endblock()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Rulewright project")
set(CPACK_PACKAGE_DESCRIPTION "\
A command-line tool and C++ library for PuzzleScript, VGDL, Sokoban collections,
lock-and-key dungeons and platformer levels.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What a program that links the library needs.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libcgif-dev, libfmt-dev, libncurses-dev, libpng-dev, \
libpugixml-dev, libtbb-dev, libutf8proc-dev, nlohmann-json3-dev, pkgconf")
include(CPack)
