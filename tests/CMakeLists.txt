# Asking for 2.13 would turn version 3 down. support/catch.hpp hides the differences.
find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 2.13)
  message(FATAL_ERROR "The tests need Catch2 2.13 or later, not ${Catch2_VERSION}")
endif()

# The code under test is optimised; the tests themselves only need to compile quickly.
add_compile_options(-O0)

add_library(test_support STATIC)
rulewright_add_folders(test_support support)
target_link_libraries(test_support PUBLIC rulewright::rulewright Catch2::Catch2)
target_compile_definitions(test_support PRIVATE
  RULEWRIGHT_BINARY="$<TARGET_FILE:rulewright>" RULEWRIGHT_ROOT="${PROJECT_SOURCE_DIR}")

# One program for each layer: build/tests/test_search, and so on.
foreach(layer grammar interpreter search render generate verify review evolve api cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  if(sources)
    add_executable(test_${layer})
    rulewright_add_folders(test_${layer} ${layer})
    target_link_libraries(test_${layer} PRIVATE test_support Catch2::Catch2WithMain)
    add_test(NAME ${layer} COMMAND test_${layer})
  endif()
endforeach()
add_dependencies(test_api rulewright)
add_dependencies(test_cli rulewright)
