# Builds three of our games into the program, so that `bench` needs no files.
block()
  set(texts "")
  foreach(name crates curling magnet)
    set(game ${PROJECT_SOURCE_DIR}/games/${name}.txt)
    file(READ ${game} text)
    string(APPEND texts "R\"game(${text})game\",")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${game})
  endforeach()
  file(CONFIGURE OUTPUT generated/rulewright_benchmark_games.hpp @ONLY CONTENT
    "#pragma once\n#include <string_view>\ninline constexpr std::string_view benchmark_texts[]{@texts@};\n")
  target_include_directories(rulewright PRIVATE ${PROJECT_BINARY_DIR}/generated)
endblock()
