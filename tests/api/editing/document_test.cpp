#include "api/editing/document.hpp"

#include <unistd.h>

#include "api/editing/level_edits.hpp"
#include "grammar/encoding.hpp"
#include "grammar/merge.hpp"
#include "tests/api/editing/samples.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

namespace fs = std::filesystem;

std::string small_game() {
    return crate_rules() + "#####\n#P*O#\n#...#\n#####\n";
}

void retype(api::Document& document, std::string_view old, std::string_view now) {
    const std::string text = document.draft()->text().text;
    REQUIRE(document.type(text, with_replaced(text, old, now)));
}

void paint_wall(api::Document& document) {
    const api::Draft& draft = *document.draft();
    document.change(api::replace_level(draft, LevelId{}, painted(draft, 1, {2, 2}, U'#')));
}

std::string in_utf16(std::string_view ascii) {
    std::string bytes;
    for (const char letter : ascii) bytes += {letter, '\0'};
    return bytes;
}

}  // namespace

TEST_CASE("changes to different lines merge, and changes to the same line do not") {
    CHECK(merge_texts("a\nb\nc\nd", "A\nb\nc\nd", "a\nb\nd\ne\n") == "A\nb\nd\ne\n");
    CHECK(merge_texts("a\nb\nc\n", "a\nB\nc\nd\n", "a\nB\nc\n") == "a\nB\nc\nd\n");
    CHECK_FALSE(merge_texts("a\nb\nc\n", "a\nB\nc\n", "a\nX\nc\n"));
    CHECK_FALSE(merge_texts("a\n", "a\nb\n", "a\nc\n"));
}

TEST_CASE("new text takes the file's encoding, and old lines keep their bytes") {
    CHECK(encode_like("\xEF\xBB\xBFx\r\ny\r\n", "x\né\ny\n") == "\xEF\xBB\xBFx\r\né\r\ny\r\n");
    CHECK(encode_like("x\r\ny\nz\r\n\x1A", "w\ny\nz\n") == "w\r\ny\nz\r\n\x1A");
    CHECK(encode_like("x\ry", "x\ny\nz") == "x\ry\rz");
    CHECK(encode_like("caf\xE9\nx\n", "café\n€\n") == "caf\xE9\n\x80\n");
    CHECK(encode_like("\xFF\xFE" + in_utf16("x\r\n"), "x\ny😀") ==
          "\xFF\xFE" + in_utf16("x\r\ny") + std::string("\x3D\xD8\x00\xDE", 4));
    const std::string shift_jis = "(\x93\xFA\x96\x7B\x81\x40)\nx\n";
    CHECK(encode_like(shift_jis, decode_source("", shift_jis).text + "y\n") == shift_jis + "y\n");
    CHECK_FALSE(encode_like("caf\xE9\n", "café\n日\n"));
}

TEST_CASE("saving changes only the edited bytes, through a link, and keeps the permissions") {
    const Workspace here;
    const std::string bytes = encode_like("(caf\xE9)\r\n", "(café)\n" + small_game()).value();
    here.write("real.txt", bytes);
    fs::permissions(here.path("real.txt"), fs::perms(0640));
    fs::create_symlink("real.txt", here.path("game.txt"));
    api::Document document(here.path("game.txt"));
    paint_wall(document);
    CHECK(here.read("real.txt") == bytes);
    document.save();
    CHECK(document.is_saved());
    CHECK(here.read("real.txt") == with_replaced(bytes, "#...#", "#.#.#"));
    CHECK(fs::is_symlink(here.path("game.txt")));
    CHECK(fs::status(here.path("real.txt")).permissions() == fs::perms(0640));
    CHECK_FALSE(fs::exists(here.path(".real.txt.unsaved.json")));

    // The file's encoding has no such character, so the old bytes are kept beside it.
    retype(document, "Crates", "箱");
    document.save();
    CHECK_THAT(here.read("real.txt"), Catch::Contains("title 箱") && Catch::Contains("café"));
    CHECK_THAT(here.read("real.txt.~1~"), Catch::Contains("caf\xE9"));
}

TEST_CASE("a save that fails keeps the file and the edit") {
    const Workspace here;
    here.write("game.txt", small_game());
    api::Document document(here.path("game.txt"));
    paint_wall(document);
    if (geteuid() == 0) {
        // Root may write a read-only file, but not a draft whose name a folder has taken.
        fs::create_directory(here.path("game.txt." + std::to_string(getpid()) + ".tmp"));
    } else {
        fs::permissions(here.path("game.txt"), fs::perms::owner_read);
    }
    CHECK_THROWS_WITH(document.save(), Catch::Contains("cannot write this file"));
    CHECK(here.read("game.txt") == small_game());
    CHECK_THAT(here.read(".game.txt.unsaved.json"), Catch::Contains("#.#.#"));
}

TEST_CASE("a change made elsewhere is merged or held as a conflict, and never overwritten") {
    const Workspace here;
    here.write("game.txt", small_game());
    api::Document document(here.path("game.txt"));
    paint_wall(document);
    const std::string retitled = with_replaced(small_game(), "Crates", "Boxes");
    here.write("game.txt", retitled);
    document.save();
    CHECK(here.read("game.txt") == with_replaced(retitled, "#...#", "#.#.#"));

    retype(document, "Boxes", "Mine");
    const std::string theirs = with_replaced(here.read("game.txt"), "Boxes", "Theirs");
    here.write("game.txt", theirs);
    CHECK_THROWS_WITH(document.save(), Catch::Contains("another program has changed"));
    CHECK(document.in_conflict());
    CHECK(here.read("game.txt") == theirs);
    SECTION("keeping mine") {
        document.save_over_conflict();
        CHECK(here.read("game.txt") == with_replaced(theirs, "Theirs", "Mine"));
        CHECK(here.read("game.txt.~1~") == theirs);
    }
    SECTION("taking theirs") {
        document.revert();
        CHECK(document.draft()->text().text == theirs);
        document.undo();
        CHECK(document.draft()->opened().game->info().title == "Mine");
    }
    CHECK_FALSE(document.in_conflict());
}

TEST_CASE("a run of typing is one step, and late typing keeps what was painted meanwhile") {
    const Workspace here;
    api::Document document(here.path("new.txt"), {.text_if_new = small_game()});
    CHECK_FALSE(document.is_saved());
    paint_wall(document);
    REQUIRE(document.type(small_game(), with_replaced(small_game(), "Crates", "A")));
    retype(document, "title A", "title AB");
    CHECK_FALSE(document.type(small_game(), with_replaced(small_game(), "#...#", "#..O#")));
    document.undo();
    CHECK(document.draft()->text().text == with_replaced(small_game(), "#...#", "#.#.#"));
    document.redo();
    CHECK_FALSE(fs::exists(here.path("new.txt")));
    document.save();
    CHECK_THAT(here.read("new.txt"), Catch::Contains("title AB") && Catch::Contains("#.#.#"));
}

TEST_CASE("unsaved edits come back, merged with what was saved since") {
    const Workspace here;
    here.write("game.txt", small_game());
    {
        api::Document document(here.path("game.txt"));
        CHECK_THROWS_WITH(api::Document(here.path("game.txt")), Catch::Contains("another studio"));
        paint_wall(document);
    }
    const std::string retitled = with_replaced(small_game(), "Crates", "Boxes");
    here.write("game.txt", retitled);
    api::Document document(here.path("game.txt"));
    CHECK(document.draft()->text().text == with_replaced(retitled, "#...#", "#.#.#"));
    CHECK_THAT(document.note(), Catch::Contains("recovered"));
    document.undo();
    CHECK(document.is_saved());
}

TEST_CASE("a recovery file of version 1 opens, and one that cannot be used is set aside") {
    const Workspace here;
    const auto stored = [](const std::string& name) {
        return read_source(project_path("tests/stored/1/unsaved/" + name)).text;
    };
    here.write("room.xsb", stored("room.xsb"));
    const std::string edits = stored(".room.xsb.unsaved.json");
    here.write(".room.xsb.unsaved.json", edits);
    CHECK(api::Document(here.path("room.xsb")).draft()->text().text == "######\n#@ $.#\n######\n");

    const std::string bad =
        GENERATE_COPY(edits.substr(0, 40), with_replaced(edits, "\"version\":1", "\"version\":99"),
                      with_replaced(edits, "[]", R"([{"name":"room_lvl/../../x.txt","text":""}])"));
    here.write(".room.xsb.unsaved.json", bad);
    const api::Document document(here.path("room.xsb"));
    CHECK(document.is_saved());
    CHECK_THAT(document.note(), Catch::Contains("could not be recovered"));
    CHECK(here.read(".room.xsb.unsaved.json.~1~") == bad);
}

TEST_CASE("VGDL levels are edited in their own files") {
    const Workspace here;
    here.run("cp games/vgdl/holes* .");
    const std::string first = here.read("holes_lvl0.txt");
    const std::string last = here.read("holes_lvl3.txt");
    api::Document document(here.path("holes.txt"));
    document.change(api::add_level_after(*document.draft(), LevelId{},
                                         document.draft()->grid().layout(LevelId{})));
    document.save();
    CHECK(here.read("holes_lvl1.txt") == first);
    CHECK(here.read("holes_lvl4.txt") == last);
    document.change(api::remove_level(*document.draft(), LevelId{4}));
    document.save();
    CHECK(api::open_file(here.path("holes.txt")).game->level_count() == 4);
    CHECK(here.read("holes_lvl4.txt.~1~") == last);
}

}  // namespace rulewright::testing
