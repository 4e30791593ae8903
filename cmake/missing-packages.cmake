# Someone who builds through pip may have no checkout in which to run scripts/setup, and CMake would
# name only the first library that is missing. pip shows this warning only if the build then fails.
block()
  execute_process(COMMAND bash ${CMAKE_CURRENT_LIST_DIR}/../scripts/setup --missing python
                  OUTPUT_VARIABLE missing ERROR_VARIABLE not_debian OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(missing)
    message(WARNING "Building Rulewright needs packages that are missing. Run:\n"
                    "  sudo apt install ${missing}")
  elseif(not_debian)
    message(WARNING "${not_debian}")
  endif()
endblock()
