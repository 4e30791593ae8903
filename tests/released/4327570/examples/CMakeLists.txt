# Builds within Rulewright, or alone against an installed one: copy this folder to start from it.
cmake_minimum_required(VERSION 3.25)
project(rulewright_examples LANGUAGES CXX)

if(NOT TARGET rulewright::rulewright)
  find_package(rulewright 0.1 REQUIRED)
endif()
set(EXAMPLE_GAME ${PROJECT_SOURCE_DIR}/../games/crates.txt CACHE FILEPATH "What the tests load")

enable_testing()
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE rulewright::rulewright)
  add_test(NAME example_${name} COMMAND ${name} ${EXAMPLE_GAME})
endforeach()
