# Writes the C++ source that holds the page's files. Takes OUTPUT, and FILES as NAME=PATH.
set(entries "")
foreach(file IN LISTS FILES)
  string(REGEX MATCH "^([^=]+)=(.+)$" parts "${file}")
  file(READ "${CMAKE_MATCH_2}" text)
  string(APPEND entries "    if (name == \"${CMAKE_MATCH_1}\") return R\"embedded(${text})embedded\"sv;\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"studio/page.hpp\"

std::optional<std::string_view> rulewright::studio::page_file(std::string_view name) {
    using namespace std::string_view_literals;
${entries}    return std::nullopt;
}
")
