# The studio: its server, and its page with CodeMirror, all inside the program.
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
find_path(RULEWRIGHT_CODEMIRROR lib/codemirror.js PATHS /usr/share/javascript/codemirror
          DOC "The folder of CodeMirror 5, as in Debian's libjs-codemirror" REQUIRED)

rulewright_add_folders(rulewright studio)
set_source_files_properties(studio/server.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(rulewright PRIVATE PkgConfig::httplib)

block()
  set(folder ${PROJECT_SOURCE_DIR}/studio/page)
  file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*)
  set(files sprites.js=${PROJECT_SOURCE_DIR}/render/page/sprites.js)
  foreach(name IN LISTS names)
    list(APPEND files ${name}=${folder}/${name})
  endforeach()
  foreach(path lib/codemirror.js lib/codemirror.css addon/dialog/dialog.js addon/dialog/dialog.css
          addon/search/searchcursor.js addon/search/search.js addon/edit/matchbrackets.js)
    cmake_path(GET path FILENAME name)
    list(APPEND files codemirror/${name}=${RULEWRIGHT_CODEMIRROR}/${path})
  endforeach()
  list(TRANSFORM files REPLACE "^[^=]+=(.+)$" "\\1" OUTPUT_VARIABLE paths)

  set(script ${PROJECT_SOURCE_DIR}/studio/embed_page.cmake)
  set(output ${PROJECT_BINARY_DIR}/studio_page.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${script} ${paths} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} "-DFILES=${files}" -P ${script})
  target_sources(rulewright PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  install(FILES ${folder}/licences.txt TYPE DOC RENAME copyright.codemirror)
endblock()

# A browser is many times slower under load, and these tests add little to those of api/ there.
if(RULEWRIGHT_TESTS AND NOT RULEWRIGHT_SANITIZE)
  enable_testing()
  add_test(NAME studio COMMAND ${PROJECT_SOURCE_DIR}/tests/studio/run ${PROJECT_BINARY_DIR})
  set_tests_properties(studio PROPERTIES TIMEOUT 900)
endif()
