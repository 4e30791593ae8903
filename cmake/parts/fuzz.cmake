option(RULEWRIGHT_FUZZ "Build a libFuzzer program for each parser (needs Clang)" OFF)
if(NOT RULEWRIGHT_FUZZ)
  return()
endif()

# Only the layers that read files, since instrumented code is slow to compile.
add_library(fuzz_library STATIC)
rulewright_add_folders(fuzz_library grammar interpreter search verify)
get_target_property(dependencies rulewright_library LINK_LIBRARIES)
target_link_libraries(fuzz_library PUBLIC ${dependencies})
target_include_directories(fuzz_library PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(fuzz_library PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(fuzz_library PUBLIC -O1 -gline-tables-only
  -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz_library PUBLIC -fsanitize=fuzzer,address,undefined)

file(GLOB fuzz_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/fuzz/*.cpp)
foreach(source IN LISTS fuzz_sources)
  cmake_path(GET source STEM name)
  add_executable(fuzz_${name} ${source})
  target_link_libraries(fuzz_${name} PRIVATE fuzz_library)
endforeach()
