#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"

namespace rulewright {

TEST_CASE("a file that is no game gets one message that says so") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {"", "empty"},
        {"\xEF\xBB\xBF \r\n\t\n", "empty"},
        {"Dear reader,\n\nRules\n\nare made to be broken.\n", "no known format"},
        {"{\"level\": 1}\n", "no known format"},
        {"<svg></svg>\n", "no known format"},
        {"#!/bin/sh\n########\n#      #\n########\nls\n", "no known format"},
        {"<!DOCTYPE html><p>Hello</p>", "web page has no game's source"},
        {"<html><canvas id=\"gameCanvas\"></canvas><map></map>\n#####\n#@$.#\n</html>",
         "no PuzzleScript source"},
        {"<html><script>var sourceCode=\"\";setGameState(0)</script>", "no PuzzleScript source"},
    }));
    INFO(text);
    const Loaded loaded = load(decode_source("file", text));
    CHECK_FALSE(loaded.game);
    REQUIRE(loaded.diagnostics.size() == 1);
    CHECK_THAT(loaded.diagnostics[0].message, Catch::Contains(cause));
}

TEST_CASE("the beginning of a PuzzleScript game gets PuzzleScript's errors") {
    const Source source{"file", "title Cut short\n\nOBJECTS\n\nBackground\nblack\n"};
    const Loaded told = load(source, {.format = Format::PuzzleScript});
    CHECK(load(source).diagnostics.at(0).message == told.diagnostics.at(0).message);
}

}  // namespace rulewright
