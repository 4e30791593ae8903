# Builds three of our games into the library, so that `bench` needs no files.
block()
  set(texts "")
  foreach(name crates curling magnet)
    set(game ${PROJECT_SOURCE_DIR}/games/${name}.txt)
    file(READ ${game} text)
    string(APPEND texts "R\"game(${text})game\",")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${game})
  endforeach()
  file(CONFIGURE OUTPUT benchmark_texts.cpp @ONLY CONTENT "#include \"api/benchmark_texts.hpp\"
std::vector<std::string_view> rulewright::api::benchmark_texts() { return {@texts@}; }\n")
  target_sources(rulewright_library PRIVATE ${PROJECT_BINARY_DIR}/benchmark_texts.cpp)
endblock()

# scripts/benchmark compiles this itself. It is a target only so that it keeps compiling.
if(RULEWRIGHT_TESTS)
  add_library(judging_benchmark OBJECT ${PROJECT_SOURCE_DIR}/scripts/benchmarks/judging.cpp)
  target_compile_options(judging_benchmark PRIVATE -O0)
  target_link_libraries(judging_benchmark PRIVATE rulewright::rulewright)
endif()
