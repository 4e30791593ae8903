#include "interpreter/load.hpp"
#include "interpreter/sokoban/game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::sokoban {
namespace {

/// The rows of each board, joined by `|`.
std::vector<std::string> boards_in(const std::string& bytes) {
    const Source source = decode_source("file", bytes);
    CHECK(detect_format(source) == Format::Sokoban);
    std::vector<std::string> boards;
    for (const Board& board : parse_collection(source).boards) {
        std::string& text = boards.emplace_back();
        for (const Row& row : board.rows) text += (text.empty() ? "" : "|") + row.cells;
    }
    return boards;
}

std::string in_slc(const std::string& levels) {
    return "<SokobanLevels><LevelCollection>\n" + levels + "</LevelCollection></SokobanLevels>";
}

const std::string corridor = "#####|#@$.#|#####";
const std::string slc_corridor = "<L>#####</L><L>#@$.#</L><L>#####</L>";

}  // namespace

TEST_CASE("sokoban: every kind of row is read") {
    const auto [text, board] = GENERATE(table<std::string, std::string>({
        {" # #\n-\n#####\n#@$.#\n#####\n", "-#-#||" + corridor},
        {"#\n___\n3-\n#####\n#@$.#\n#####\n", "#|||" + corridor},
        {"#||5#|#@$.#|5#|\n", "#||" + corridor},
        {in_slc("<Level><L>#</L><L> </L><L/>" + slc_corridor + "</Level>"), "#|||" + corridor},
        {"-----\n#####\n#@$.#\n#####\n-----\n", corridor},
        {"#####\n#pb.#\nB---B\n#####\n", "#####|#@$.#|*---*|#####"},
        {"5#\n#pb.#\n*3-*\n5B\n", "#####|#@$.#|*---*|*****"},
        {"5*|*@$.*|5*\n", "*****|*@$.*|*****"},
        {"BBBBB\nBpb.B\nBBBBB\n", "*****|*@$.*|*****"},
        {"2(2#)#|#pb.#|\n#2(2#)\n", corridor},
        {"    5#|#@$.#|5#\n", corridor},
        {"> 6#|#@$ .#|6#\n", "######|#@$-.#|######"},
        {"  3#|3# #|#@$.#|5#\n", "--###|###-#|#@$.#|#####"},
        {"B\n#####\n#@$.#\n#####\n1.\n", corridor},
        {"Microban S\n\n--------#####\n--------#pb.#\n--------#####\n", corridor},
    }));
    INFO(text);
    CHECK(boards_in(text) == std::vector{board});
}

TEST_CASE("sokoban: a margin that every row has is no part of the board") {
    const auto [before, after] = GENERATE(table<std::string, std::string>(
        {{"> ", ""}, {">", ""}, {"> > ", ""}, {"\t", ""}, {"  \t\t ", "\t"}, {"    \"", "\","}}));
    std::string text;
    for (const char* row : {" ####", "##@.#", "# $ #", "#####"})
        text += before + row + after + '\n';
    const std::string board = "-####|##@.#|#-$-#|#####";
    INFO(text);
    CHECK(boards_in(text + before + '\n' + text) == std::vector{board, board});
}

TEST_CASE("sokoban: comments may be in any legacy encoding") {
    // Shift-JIS, GBK, KOI8-R and code page 437, each with a byte that Windows-1252 lacks.
    const std::string comment = GENERATE("\x91\x71\x8C\xC9\x94\xD4\x81\x40\x83\x7C",
                                         "\x81\x40\xCF\xE4", "\x90\xF3\xCF\xCB\xCF", "gr\x81n");
    CHECK(boards_in(comment + "\n#####\n#@$.# ; " + comment + "\n#####\x1A") ==
          std::vector{corridor});
}

TEST_CASE("sokoban: an XML file is read in the encoding that it declares") {
    const std::string bytes = "<?xml version='1.0' encoding='KOI8-R'?>" +
                              in_slc("<Level Id='\xE4\xC1'>" + slc_corridor + "</Level>");
    CHECK(parse_collection(decode_source("file", bytes)).boards.at(0).title == "Да");
}

TEST_CASE("sokoban: saved games, comments and ruled lines are neither boards nor titles") {
    const Collection collection = parse_collection(
        {"file", ":: 5#|#@$.#|5# ::\n\nFirst\n\n" + corridor + "\n\nSolution\n3r2(ul)R\n\n" +
                     corridor + "\n-----\n#####\n#@$.#\n#####\n\n* * *\n* * *\n"});
    REQUIRE(collection.boards.size() == 3);
    CHECK(collection.boards[0].title == "First");
    CHECK(collection.boards[1].title.empty());
    CHECK(collection.warnings.empty());
}

TEST_CASE("sokoban: an empty row is written so that it is read again") {
    const std::string text = "#\n-\n#####\n#@$.#\n#####\n";
    CHECK(boards_in(print(parse_collection({"file", text}))) == boards_in(text));
}

TEST_CASE("sokoban: a bad level keeps its number and blocks no other") {
    const auto between = [](const std::string& bad) {
        return corridor + '\n' + bad + '\n' + corridor;
    };
    const std::string level = "<Level>" + slc_corridor + "</Level>";
    const auto [text, line, cause] = GENERATE_COPY(table<std::string, int, std::string>({
        {between("\n######\n#@$.@#\n######\n"), 4, "second player"},
        {between("\n#####\n#@x.#\n#####\n"), 4, "\"x\""},
        {between("\n#####\nx@$.#\n#####\n"), 4, "\"x\""},
        {between("\n> #####\n#@$.#\n> #####\n"), 4, "lined up"},
        {between("5#|#-$.#|5#"), 2, "no player"},
        {between("5#|#@$x#|5#"), 2, "\"x\""},
        {between("5#|#@$.#|300#"), 2, "at most"},
        {in_slc(level + "\n<Level/>" + level), 3, "no board"},
        {in_slc(level + "\n<Level><L>#<b/>#</L></Level>" + level), 3, "<b>"},
    }));
    INFO(text);
    const Loaded loaded = load({"file", text});
    REQUIRE(loaded.game);
    REQUIRE(loaded.game->level_count() == 3);
    REQUIRE(loaded.diagnostics.size() == 1);
    CHECK(loaded.diagnostics[0].at.line == line);
    Budget budget;
    CHECK_THROWS_WITH(loaded.game->world(LevelId{1}, {}, budget),
                      Catch::Contains("level 2") && Catch::Contains(cause));
    CHECK_THROWS_AS(loaded.game->play(LevelId{1}, {}, budget), FaultyLevel);
    const auto play = loaded.game->play(LevelId{2}, {}, budget);
    play->step(Move::Right, budget);
    CHECK(play->outcome() == Outcome::Won);
}

TEST_CASE("sokoban: what the readers pass over gets a warning") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {"Game Type: Hexoban\n\n" + corridor, "Hexoban"},
        {"###########\n# My set. #\n###########\n\n" + corridor, "decoration"},
        {in_slc("<Level Ice='1'>" + slc_corridor + "</Level>"), "Ice"},
        {in_slc("<Level>" + slc_corridor + "<Portal/></Level>"), "<Portal>"},
        {in_slc("<Level>" + slc_corridor + "###</Level>"), "outside <L>"},
        {in_slc("<Level Height='4'>" + slc_corridor + "</Level>"), "Height"},
        {in_slc("<Pack><Level/></Pack><Level>" + slc_corridor + "</Level>"), "<Pack>"},
    }));
    const Loaded loaded = load({"file", text});
    REQUIRE(loaded.game);
    CHECK(loaded.game->level_count() == 1);
    REQUIRE(loaded.diagnostics.size() == 1);
    CHECK(loaded.diagnostics[0].severity == Severity::Warning);
    CHECK_THAT(loaded.diagnostics[0].message, Catch::Contains(cause));
}

TEST_CASE("sokoban: a collection past a limit is refused whole") {
    const auto [board, copies, cause] = GENERATE(table<std::string, int, std::string>({
        {"5#|#@$.#|300#\n\n", 1001, "over 1000 boards"},
        {"#@$.#|254(255#|)\n\n", 520, "too many"},
    }));
    std::string text = corridor + "\n\n";
    for (int i = 0; i < copies; ++i) text += board;
    CHECK_THROWS_WITH(parse_collection({"file", text}), Catch::Contains(cause));
}

}  // namespace rulewright::sokoban
