#include <filesystem>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

const std::string one_push = "#####\n#@$.#\n#####\n";
const std::string tiny_sokoban = "generate sokoban --size 5x5 --boxes 1 --count 1 --candidates 2";

/// Each command that writes one file, up to the file's name, and an ending that it accepts.
auto writing_commands() {
    return Catch::Generators::table<std::string, std::string>({
        {"solve games/crates.txt --level 1 --report", "html"},
        {"verify games/crates.txt --level 1 --report", "html"},
        {tiny_sokoban + " --out new.xsb --report", "html"},
        {"generate maze --size 5x5 --count 1 --out new --report", "html"},
        {"generate race --size 5x5 --count 1 --out new --report", "html"},
        {"generate dungeon --out new.xml --report", "html"},
        {"render games/crates.txt --out", "png"},
        {"render games/crates.txt --out", "gif"},
        {"export promela games/crates.txt --out", "pml"},
        {"export pnml games/dungeons/crypt.xml --out", "pnml"},
        {"export pnml games/dungeons/crypt.xml --dialect iopt --out", "pnml"},
        {"export dot games/dungeons/crypt.xml --out", "dot"},
        {"export dot games/dungeons/crypt.xml --net --out", "dot"},
        {"export dungeon games/dungeons/crypt.xml --out", "xml"},
    });
}

TEST_CASE("output replaces only its own kind, and keeps that file's permissions") {
    const auto [words, ending] = GENERATE(writing_commands());
    const std::string file = "result." + ending;
    const std::string command = "rulewright " + words + ' ' + file;
    INFO(command);
    const Workspace here;
    for (const std::string& mine : {one_push, std::string("<!DOCTYPE html><title>Mine</title>")}) {
        here.write(file, mine);
        const Ran refused = here.run(command);
        CHECK(refused.exit == 2);
        CHECK(refused.out.empty());
        CHECK_THAT(refused.err, Catch::Contains(file) && Catch::Contains("not replaced"));
        CHECK(here.read(file) == mine);
    }
    here.write(file, "");
    REQUIRE(here.run("chmod 640 " + file + " && " + command).exit != 2);
    const std::string written = here.read(file);
    here.write(file, written + "stale");
    CHECK(here.run(command).exit != 2);
    CHECK_FALSE(here.read(file).ends_with("stale"));
    CHECK(here.run("stat -c %a " + file).out == "640\n");
}

TEST_CASE("output spares a collection that a pattern names, and a level beside its game") {
    const Workspace here;
    here.write("a.xsb", one_push);
    here.write("b.xsb", one_push);
    CHECK(here.run("rulewright solve --report *.xsb").exit == 2);
    CHECK(here.read("a.xsb") == one_push);

    REQUIRE(here.run("rulewright generate maze --size 5x5 --count 1 --out m.txt").exit == 0);
    const std::string level = here.read("m_lvl0.txt");
    CHECK(here.run("rulewright solve m.txt --report m_lvl0.txt").exit == 2);
    CHECK(here.read("m_lvl0.txt") == level);

    CHECK(here.run("rulewright " + tiny_sokoban + " --out both --report both").exit == 2);
    CHECK(here.run("rulewright solve both").exit == 0);
}

TEST_CASE("output sets aside a map, which may have been written by hand") {
    const Workspace here;
    const Ran ran = here.run(
        "cp games/dungeons/crypt.xml games/dungeons/oubliette.xml . && "
        "rulewright export dungeon --out *.xml");
    CHECK_THAT(ran.err, Catch::Contains("crypt.xml.~1~"));
    CHECK(here.read("crypt.xml.~1~") == here.read("games/dungeons/crypt.xml"));
}

TEST_CASE("output to an open file goes after what is there") {
    const auto [words, start] = GENERATE(table<std::string, std::string>({
        {"export dot games/dungeons/crypt.xml --out /dev/stdout >> log", "digraph"},
        {"export dot games/dungeons/crypt.xml --out /dev/stderr 2>> log", "digraph"},
        {"export dot games/dungeons/crypt.xml --out /dev/fd/5 5>> log", "digraph"},
        {"export dot games/dungeons/crypt.xml --out link >> log", "digraph"},
        {"solve games/crates.txt --level 1 --report /dev/stdout >> log", "level 1: solved"},
        {tiny_sokoban + " --out /dev/stdout >> log", "Collection: Generated"},
    }));
    const Workspace here;
    here.write("log", "earlier\n");
    CHECK(here.run("ln -s /dev/stdout link && rulewright " + words).exit == 0);
    CHECK_THAT(here.read("log"), Catch::StartsWith("earlier\n" + start));
    CHECK(here.run("ls log*").out == "log\n");
}

TEST_CASE("output of a generator that fails leaves the old files as they were") {
    const std::string words =
        GENERATE("sokoban --size 9x9 --boxes 1 --count 40 --candidates 40 --out old/mine.txt",
                 "maze --size 5x5 --count 2 --out old/mine.txt",
                 "maze --size 40x40 --count 1 --out old/mine.txt", "dungeon --out old/mine.xml");
    const Workspace here;
    for (const char* name : {"old/mine.txt", "old/mine.xml", "old/mine_lvl0.txt"})
        here.write(name, "my work");
    // A folder is in the way of the second maze, and the other files are too large.
    REQUIRE(here.run("mkdir old/mine_lvl1.txt && cp -r old before").exit == 0);
    const Ran ran = here.run("(trap '' XFSZ; ulimit -f 1; rulewright generate " + words + ")");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("cannot write"));
    CHECK(here.run("diff -r before old").exit == 0);
}

TEST_CASE("output of a generator that fails late says what was set aside") {
    const Workspace here;
    here.write("maps/01.xml", "my work");
    const Ran ran = here.run(
        "chmod 600 maps/01.xml && mkdir maps/02.xml && rulewright generate dungeon --out maps");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("maps/01.xml.~1~"));
    CHECK(here.read("maps/01.xml.~1~") == "my work");
    CHECK(here.run("stat -c %a maps/01.xml").out == "600\n");
}

}  // namespace
}  // namespace rulewright::testing
