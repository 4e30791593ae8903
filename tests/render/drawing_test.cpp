#include <png.h>

#include <set>

#include "grammar/text.hpp"
#include "interpreter/dungeon/game.hpp"
#include "render/gif.hpp"
#include "render/picture.hpp"
#include "render/recorder.hpp"
#include "render/screen.hpp"
#include "tests/render/sample_game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

Snapshot board_after(const Game& game, const std::string& moves) {
    Budget budget;
    const auto play = game.play(LevelId{0}, {}, budget);
    play_moves(*play, parse_moves(moves), budget);
    return play->snapshot();
}

Image decode_png(const std::string& bytes) {
    png_image png{.version = PNG_IMAGE_VERSION};
    REQUIRE(png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) != 0);
    Image image{{static_cast<int>(png.width), static_cast<int>(png.height)}, {}};
    image.pixels.resize(image.size.area());
    png.format = PNG_FORMAT_RGB;
    REQUIRE(png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) != 0);
    return image;
}

/// Each frame's time, in hundredths of a second, from the block that comes before it.
std::vector<int> gif_delays(const std::string& bytes) {
    std::vector<int> delays;
    for (auto at = bytes.find("\x21\xf9\x04"); at != std::string::npos;
         at = bytes.find("\x21\xf9\x04", at + 1)) {
        delays.push_back(static_cast<unsigned char>(bytes[at + 4]));
    }
    return delays;
}

std::string screen_text(const std::vector<Letters>& rows, Colours colours = Colours::None) {
    std::string text;
    for (const Letters& row : rows) text += letters_text(row, colours) + '\n';
    return text;
}

}  // namespace

TEST_CASE("a board as text uses the game's glyphs, and explains any others") {
    const auto game = rolling_game();
    CHECK(board_text(*game, board_after(*game, ""), false) == "pb..o\n");
    CHECK_THAT(board_text(*game, board_after(*game, ""), true), Catch::Contains("\x1b[38;"));

    Budget budget;
    Recorder recorder(*game, LevelId{0}, "0", budget);
    recorder.step(Move::Right, budget);
    CHECK(board_text(*game, recorder.footage().frames.at(1), false) == "p.r.o\nr = rolling\n");
}

TEST_CASE("a very long move keeps few frames, and ends on its last") {
    const auto game = rolling_game("pb" + std::string(300, '.') + "o");
    Budget budget;
    Recorder recorder(*game, LevelId{0}, "0", budget);
    recorder.step(Move::Right, budget);
    CHECK(recorder.footage().frames.size() >= 32);
    CHECK(recorder.footage().frames.size() <= 65);
    CHECK(recorder.board() == board_after(*game, "R"));
}

TEST_CASE("objects without sprites all look different") {
    GameInfo game;
    for (const char* name :
         {"wall", "avatar", "key", "redkey", "oldkey", "zork", "blip", "floor"}) {
        game.objects.push_back({name});
    }
    const Tileset tiles(game);
    std::set<Tile> looks{tiles.tile({})};
    for (std::size_t id = 0; id < game.objects.size(); ++id)
        looks.insert(tiles.tile({make_id<ObjectId>(id)}));
    CHECK(looks.size() == game.objects.size() + 1);
    const Colour red_key = tiles.main_colour(ObjectId{3}).value();
    CHECK(red_key.red > 2 * red_key.green);
}

TEST_CASE("a PNG shows the board after the moves") {
    Budget budget;
    const auto game = rolling_game();
    const Image image =
        decode_png(level_png(*game, LevelId{0}, parse_moves("R"), {.scale = 2}, budget));
    CHECK(image.size == Size{50, 10});
    CHECK(image.at({9, 9}) == Colour{0, 0, 255});
    CHECK(image.at({10, 0}) == Colour{0, 0, 0});
    CHECK(image.at({40, 0}) == Colour{255, 0, 0});
    CHECK_THROWS_AS(level_png(*game, LevelId{0}, {}, {.scale = 5000}, budget), InputError);
}

TEST_CASE("a GIF shows again turns briefly, and stops when the level ends") {
    Budget budget;
    const std::string gif =
        level_gif(*rolling_game("p.b..o"), LevelId{0}, parse_moves("RRLL"), {}, budget);
    CHECK(gif.starts_with("GIF89a"));
    const std::vector<int> delays = gif_delays(gif);
    // Newer versions of cgif join two frames that look the same, and add up their times.
    const std::vector<std::vector<int>> right{{70, 18, 6, 6, 6, 150}, {70, 24, 6, 6, 150}};
    CHECK_THAT(right, Catch::VectorContains(delays));
}

TEST_CASE("a picture's pixels count as work, so a limit stops it within a frame") {
    const auto draw = GENERATE(&level_png, &level_gif);
    const auto game = rolling_game();
    Budget enough({.work = 100'000});
    CHECK_FALSE(draw(*game, LevelId{0}, {}, {.scale = 1}, enough).empty());
    Budget too_little({.work = 100'000});
    CHECK_THROWS_AS(draw(*game, LevelId{0}, {}, {.scale = 100}, too_little), LimitReached);
}

TEST_CASE("a GIF can be made of more colours than it holds") {
    Image image{{30, 30}, {}};
    for (int i = 0; i < 900; ++i)
        image.pixels.push_back({std::uint8_t(i % 30 * 8), std::uint8_t(i / 30 * 8), 0});
    GifWriter gif(image.size, image.pixels);
    Budget budget;
    gif.add(image, std::chrono::milliseconds(100), budget);
    CHECK(gif_delays(gif.finish()) == std::vector{10});
}

TEST_CASE("the number that marks a GIF's unchanged pixels is within its table of colours") {
    const int colours = GENERATE(1, 2, 3, 4, 31, 32, 128, 255);
    Image image{{colours, 1}, {}};
    for (int i = 0; i < colours; ++i) image.pixels.push_back({std::uint8_t(i), 0, 0});
    GifWriter gif(image.size, image.pixels);
    Budget budget;
    gif.add(image, std::chrono::milliseconds(100), budget);
    std::swap(image.pixels.front(), image.pixels.back());
    gif.add(image, std::chrono::milliseconds(100), budget);
    const std::string bytes = gif.finish();
    const int entries = 2 << (bytes[10] & 7);
    CHECK(static_cast<unsigned char>(bytes[bytes.rfind("\x21\xf9\x04") + 6]) < entries);
}

TEST_CASE("a dungeon's rooms are laid out from the start, with each door once") {
    using namespace dungeon;
    const DungeonGame game(
        Map{{{"End", Role::Goal}, {"Hall", Role::Initial}, {"Nook", Role::Intermediate, "iron"}},
            {{1, 0, true, "iron"}, {1, 2, false}}});
    const FloorPlan plan = floor_plan(game).value();
    CHECK(plan.size == Size{2, 2});
    CHECK(plan.rooms[1].at == Point{0, 0});
    REQUIRE(plan.doors.size() == 2);
    CHECK((plan.doors[0].two_way && plan.doors[0].key == "iron"));
    CHECK((!plan.doors[1].two_way && plan.doors[1].from == Cell{1} && plan.doors[1].key.empty()));
    CHECK_THAT(board_text(game, board_after(game, ""), false),
               Catch::StartsWith("End: goal\nHall: "));

    Budget budget;
    const Image image = decode_png(level_png(game, LevelId{0}, {}, {.scale = 1}, budget));
    CHECK(image.at({12, 7}) == locked_door_colour);
}

TEST_CASE("the view scrolls only when the player nears its edge") {
    const Window level{{0, 0}, {100, 5}};
    CHECK(follow({5, 2}, {0, 0}, {9, 9}, level) == Window{{0, 0}, {9, 5}});
    CHECK(follow({6, 2}, {0, 0}, {9, 9}, level).corner == Point{1, 0});
    CHECK(follow({5, 2}, {1, 0}, {9, 9}, level).corner == Point{1, 0});
    CHECK(follow({99, 2}, {0, 0}, {9, 9}, level).corner == Point{91, 0});
}

TEST_CASE("a screen draws sprites where it can, and letters where it is small or plain") {
    const auto game = rolling_game();
    const Snapshot board = board_after(*game, "");
    const auto drawn = [&](const Display& display) {
        return screen_text(Screen(*game).draw({.board = &board}, display), display.colours);
    };
    CHECK_THAT(drawn({{80, 24}, Colours::Exact, true}), Catch::Contains("48;2;0;0;255m"));
    CHECK_THAT(drawn({{80, 24}, Colours::Palette256, false}),
               Catch::Contains("48;5;21m") && !Catch::Contains("\u2580"));
    CHECK_THAT(drawn({{80, 24}, Colours::None, true}), Catch::Contains("p b . . o"));
    CHECK_THAT(drawn({{20, 24}, Colours::Exact, true}),
               Catch::Contains("p ") && !Catch::Contains("48;"));
}

TEST_CASE("a screen keeps the player in view and its text harmless, at any size") {
    const auto game = rolling_game(std::string(58, '.') + "pb..o",
                                   GENERATE("title A", "zoomscreen 7x3", "flickscreen 10x4"));
    const Snapshot board = board_after(*game, "");
    const std::string words = "\x1b]0;x\a \u6f22\u5b57\u6f22\u5b57 " + std::string(50, 'w');
    for (const Size size : {Size{2, 1}, Size{3, 3}, Size{9, 6}, Size{30, 12}, Size{200, 60}}) {
        const auto rows = Screen(*game).draw({words, &board, {words}, 0, words, words}, {size});
        CHECK(std::ssize(rows) == size.height);
        for (const Letters& row : rows)
            CHECK(display_width(letters_text(row, Colours::None)) <= std::size_t(size.width));
        CHECK_THAT(screen_text(rows), !Catch::Contains("\x1b"));
        if (size.height > 3) CHECK_THAT(screen_text(rows), Catch::Contains("p"));
    }
}

}  // namespace rulewright::testing
