if(RULEWRIGHT_TESTS)
  enable_testing()
  add_subdirectory(examples)
endif()
