# The Python package. pip builds it through scikit-build-core, which sets SKBUILD. scripts/test
# builds it beside the tests, as build/python/rulewright.
option(RULEWRIGHT_PYTHON "Build the Python module (needs nanobind)" OFF)
if(NOT RULEWRIGHT_PYTHON)
  return()
endif()

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_DIR
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(rulewright_python NB_SUPPRESS_WARNINGS PROTECT_STACK)
rulewright_add_folders(rulewright_python python)
target_compile_definitions(rulewright_python PRIVATE RULEWRIGHT_VERSION="${PROJECT_VERSION}")
target_compile_options(rulewright_python PRIVATE -Wconversion)
target_link_libraries(rulewright_python PRIVATE rulewright_library)
# The library's names stay inside, where they cannot clash with those of other modules.
target_link_options(rulewright_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(rulewright_python PROPERTIES OUTPUT_NAME _core
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python/rulewright)

if(SKBUILD)
  # The program looks for the stock of mechanics in ../games.
  install(TARGETS rulewright_python DESTINATION rulewright COMPONENT python)
  install(TARGETS rulewright DESTINATION rulewright/bin COMPONENT python)
  install(DIRECTORY games DESTINATION rulewright COMPONENT python)
  install(FILES python/_rulewright_command.py DESTINATION . COMPONENT python)
  return()
endif()

# Links lay the package out as a wheel does, so that an edit to its Python needs no build.
block()
  set(package ${PROJECT_BINARY_DIR}/python/rulewright)
  file(MAKE_DIRECTORY ${package}/bin)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} python/*.py)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${source} ${PROJECT_BINARY_DIR}/${source} SYMBOLIC)
  endforeach()
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/games ${package}/games SYMBOLIC)
  file(CREATE_LINK ${PROJECT_BINARY_DIR}/rulewright ${package}/bin/rulewright SYMBOLIC)
endblock()

if(RULEWRIGHT_TESTS)
  enable_testing()
  add_test(NAME python COMMAND ${Python_EXECUTABLE} -m pytest WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  foreach(name quality_diversity tabular_learner)
    add_test(NAME example_${name} COMMAND ${Python_EXECUTABLE} ${PROJECT_SOURCE_DIR}/examples/${name}.py)
  endforeach()
  set_tests_properties(python example_quality_diversity example_tabular_learner PROPERTIES
                       ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()
