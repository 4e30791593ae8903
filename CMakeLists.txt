cmake_minimum_required(VERSION 3.25)
if(SKBUILD)
  include(cmake/missing-packages.cmake)
endif()
project(rulewright VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Runs, solves, verifies and evolves grid games")

option(RULEWRIGHT_TESTS "Build the tests and examples" ON)
option(RULEWRIGHT_UNITY "Compile each folder as one unit: fastest from scratch" ON)
set(RULEWRIGHT_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_FLAGS_SANITIZED "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Option structs are filled in by name, leaving the rest at their defaults.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(RULEWRIGHT_SANITIZE)
  add_compile_options(-fsanitize=${RULEWRIGHT_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${RULEWRIGHT_SANITIZE})
endif()

include(cmake/dependencies.cmake)
include(cmake/folders.cmake)

add_library(rulewright_library STATIC)
add_library(rulewright::rulewright ALIAS rulewright_library)
rulewright_add_folders(rulewright_library grammar interpreter search render generate verify review
                       evolve api)
# Each of these is compiled for an instruction set of its own.
file(GLOB kernels interpreter/puzzlescript/lanes/kernel/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(rulewright_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(rulewright_library PUBLIC cxx_std_20)
# The library is position-independent, so that plug-ins and language bindings can link it. Alone,
# that would stop GCC from inlining its functions, in case another library replaced them.
set_target_properties(rulewright_library PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(rulewright_library PRIVATE -Wconversion -fno-semantic-interposition)
target_link_libraries(rulewright_library
  PUBLIC fmt::fmt nlohmann_json::nlohmann_json TBB::tbb
  PRIVATE $<BUILD_INTERFACE:taocpp::pegtl> $<BUILD_INTERFACE:Boost::headers>
          pugixml::pugixml PkgConfig::utf8proc PNG::PNG PkgConfig::cgif PkgConfig::ncursesw)
set_target_properties(rulewright_library PROPERTIES OUTPUT_NAME rulewright EXPORT_NAME rulewright)

if(RULEWRIGHT_SANITIZE STREQUAL thread)
  set_source_files_properties(search/machine.cpp PROPERTIES
    COMPILE_DEFINITIONS RULEWRIGHT_THREAD_SANITIZER SKIP_UNITY_BUILD_INCLUSION ON)
endif()

add_executable(rulewright)
rulewright_add_folders(rulewright cli)
target_compile_options(rulewright PRIVATE -Wconversion)
target_link_libraries(rulewright PRIVATE rulewright_library CLI11::CLI11)
set_source_files_properties(cli/main.cpp PROPERTIES
  COMPILE_DEFINITIONS RULEWRIGHT_VERSION="${PROJECT_VERSION}" SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB parts CONFIGURE_DEPENDS cmake/parts/*.cmake)
foreach(part IN LISTS parts)
  include(${part})
endforeach()

if(RULEWRIGHT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
