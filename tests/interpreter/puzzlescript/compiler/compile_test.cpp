#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>

#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/puzzlescript/compiler.hpp"
#include "tests/interpreter/puzzlescript/compiler/small_game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

Compiled compile_cleanly(const SmallGame& game) {
    Diagnostics diagnostics;
    const std::optional<Compiled> compiled = compile(parse(game.text(), diagnostics), diagnostics);
    for (const Diagnostic& diagnostic : diagnostics) UNSCOPED_INFO(diagnostic.message);
    REQUIRE_FALSE(has_errors(diagnostics));
    return compiled.value();
}

/// Each form's direction and what its cells need, such as `R(r player|box)`.
std::string forms_of(const std::string& rule) {
    const Program program = compile_cleanly({.rules = rule}).program;
    std::vector<std::string> forms;
    for (const Rule& form : program.early.at(0).groups.at(0).rules) {
        std::vector<std::string> cells;
        for (const Segment& segment : form.patterns.at(0)) {
            for (const CellRule& cell : segment) {
                std::string& text = cells.emplace_back(cell.test.any_of.empty() ? "" : "any");
                for (const LayerMotions moving : cell.test.moving) {
                    text += fmt::format("{} ", "udlra"[std::countr_zero(moving.motions)]);
                }
                for (const ObjectId id : cell.test.present)
                    text += program.info.objects[index(id)].name;
            }
        }
        forms.push_back(
            fmt::format("{}({})", "UDLR"[index(form.direction)], fmt::join(cells, "|")));
    }
    return fmt::format("{}", fmt::join(forms, " "));
}

/// Groups as the numbers of their source rules, with loops in brackets and `?` for chance.
std::string shape_of(const Phase& phase) {
    std::string shape;
    for (const Block& block : phase) {
        if (block.loops) shape += '[';
        for (const Group& group : block.groups) {
            for (const Rule& rule : group.rules) shape += std::to_string(index(rule.source));
            shape += group.random ? "?;" : ";";
        }
        if (block.loops) shape += ']';
    }
    return shape;
}

CellRule only_cell(const std::string& rule) {
    const Program program = compile_cleanly({.rules = rule}).program;
    return program.early.at(0).groups.at(0).rules.at(0).patterns.at(0).at(0).at(0);
}

constexpr ObjectId fly{1};
constexpr ObjectId player{2};
constexpr ObjectId wall{3};
constexpr ObjectId box{4};
constexpr LayerId air{1};
constexpr LayerId ground{2};

}  // namespace

TEST_CASE("rules expand in the official order") {
    const auto [rule, forms] = GENERATE(table<std::string, std::string>({
        {"[ > Player | Box ] -> win",
         "D(box|u player) D(d player|box) R(box|l player) R(r player|box)"},
        {"left [ Player | ... | Box ] -> win", "L(player|box)"},
        {"[ Player ] -> win", "D(player)"},
        {"[ Box | Box ] -> win", "D(box|box) R(box|box)"},
        {"right up right [ ^ Box ] -> win", "D(l box) R(u box)"},
        {"right [ vertical Box | perpendicular Fly ] -> win",
         "R(u box|u fly) R(d box|u fly) R(u box|d fly) R(d box|d fly)"},
        {"right [ Loose | Loose ] -> win", "R(box|box) R(box|fly) R(fly|box) R(fly|fly)"},
        {"right [ Solid | ] -> [ > Solid | ]", "R(any|)"},
        {"right [ Solid | ] -> [ | Solid ]", "R(wall|) R(box|)"},
        {"right [ Player Loose ] -> win", "R(flyplayer)"},
        {"right [ Loose no Box ] -> win", "R(fly)"},
        {"right [ Pair | Crate ] -> win", "R(flybox|box)"},
    }));
    CHECK(forms_of(rule) == forms);
}

TEST_CASE("a cell's edit says what goes and what comes") {
    const Motions up = motion_bit(Motion::Up);
    CHECK(only_cell("[ up Box ] -> [ Box ]").edit ==
          CellEdit{.vacate = {ground}, .add = {box}, .stop = {{ground, up}}});
    CHECK(only_cell("[ Solid ] -> [ up Solid no Fly ]").edit ==
          CellEdit{.remove = {fly}, .redirect = {ground}, .start = {{ground, up}}});
    CHECK(only_cell("[ Fly ] -> [ random Solid ]").edit ==
          CellEdit{.vacate = {air}, .redirect = {air}, .random_object = {wall, box}});
}

TEST_CASE("a new object stands still unless the left side speaks of its layer") {
    CHECK(only_cell("[ Fly ] -> [ Fly Box ]").edit.stop ==
          std::vector<LayerMotions>{{ground, every_motion}});
    CHECK(only_cell("[ Fly no Wall ] -> [ Fly Box ]").edit.stop.empty());
}

TEST_CASE("an exclusion that says nothing is left out") {
    CHECK(only_cell("[ Player no Solid ] -> [ ]").test == CellTest{.present = {player}});
    CHECK(only_cell("[ Player no Fly ] -> [ Player no Fly ]").edit.remove.empty());
}

TEST_CASE("groups and loops need no line numbers") {
    Diagnostics diagnostics;
    syntax::Tree tree = parse(SmallGame{}.text(), diagnostics);
    for (const char* line :
         {"random [ Box no Crate ] -> [ ]", "+ [ Fly ] -> [ ]", "startloop",
          "random [ Box ] -> [ ]", "+ late [ Box ] -> [ ]", "[ Box ] ->", "+ [ Box ] -> [ ]",
          "endloop", "startloop", "[ Box ] -> [ ]", "endloop", "late [ Box ] -> [ ]"}) {
        tree.rules.push_back(parse_rules(line, diagnostics).at(0));
    }
    const Program program = compile(tree, diagnostics).value().program;
    CHECK_FALSE(has_errors(diagnostics));
    CHECK(shape_of(program.early) == "1;[25?;][6;]");
    CHECK(shape_of(program.late) == "[3;]7;");
}

TEST_CASE("an object's last mention in the layers gives its number and layer") {
    const Program program = compile_cleanly({.layers = "Solid, Player\nWall, Fly"}).program;
    CHECK(program.info.objects.at(1).name == "box");
    CHECK(program.layers ==
          std::vector<std::vector<ObjectId>>{
              {ObjectId{0}}, {}, {ObjectId{1}, ObjectId{2}}, {ObjectId{3}, ObjectId{4}}});
}

TEST_CASE("a level is as wide as its first row") {
    const Compiled compiled = compile_cleanly(
        {.legend = "📦 = Pair", .levels = "message Hi\nP📦.\n#\n...#)\n\nmessage Bye"});
    CHECK(compiled.levels == std::vector<Layout>{{{3, 3}, U"p📦.###..."}});
    CHECK(compiled.messages == std::vector<std::vector<std::string>>{{"Hi"}, {"Bye"}});
}

TEST_CASE("case is ignored in any script") {
    const Compiled compiled =
        compile_cleanly({.legend = "τοίχος = Wall\nЯЩИК = Box\nσ = Box\ni = Box\nİ = Fly",
                         .rules = "[ ΤΟΊΧΟΣ | ящик ] -> win",
                         .levels = "IΣ"});
    CHECK(compiled.levels.at(0).glyphs == U"iσ");
}

TEST_CASE("the background that is named first fills a bare level") {
    Diagnostics diagnostics;
    const syntax::Tree tree = parse(
        "objects\nA\nred\nB\nred\nPlayer p\nred\nlegend\nBackground = B or A or B\nsounds\n"
        "collisionlayers\nA B\nPlayer\nrules\nwinconditions\nlevels\np",
        diagnostics);
    CHECK(compile(tree, diagnostics).value().program.background == ObjectId{1});
}

TEST_CASE("the prelude and the palette describe the game") {
    const GameInfo info =
        compile_cleanly({.prelude = "TITLE My Game (note)\ncolor_palette EGA\ntext_color #f80\n"
                                    "realtime_interval 0.25\nflickscreen 4x3",
                         .objects = "Dot\nDarkGray transparent\n01...\n.....\n.....\n.....\n....0",
                         .layers = "Player, Wall, Box, Dot"})
            .program.info;
    CHECK(info.title == "My Game");
    CHECK(info.text == Colour{0xFF, 0x88, 0});
    CHECK(info.tick == Seconds(0.25));
    CHECK(info.view == Size{4, 3});
    Sprite dot;
    dot.front() = dot.back() = Colour{0x55, 0x55, 0x55};
    CHECK(info.objects.back().sprite == dot);
}

TEST_CASE("a tree that no text could give is an error") {
    using Edit = void (*)(syntax::Rule&);
    const Edit edit = GENERATE(
        as<Edit>{}, [](syntax::Rule& rule) { rule.left[0][0].terms[0].name.text = "v"; },
        [](syntax::Rule& rule) { rule.directions = {syntax::Modifier::Forward}; },
        [](syntax::Rule& rule) { rule.left[0].clear(); },
        [](syntax::Rule& rule) { rule.left.clear(); },
        [](syntax::Rule& rule) { rule.commands[0] = {syntax::CommandKind::Sound, "sfx11"}; },
        [](syntax::Rule& rule) { rule.commands[0] = {syntax::CommandKind::Message, "first"}; });
    Diagnostics diagnostics;
    syntax::Tree tree =
        parse(SmallGame{.legend = "v = Box", .rules = "[ Box ] -> win again"}.text(), diagnostics);
    REQUIRE(compile(tree, diagnostics));
    REQUIRE_FALSE(has_errors(diagnostics));
    edit(std::get<syntax::Rule>(tree.rules[0]));
    std::ignore = compile(tree, diagnostics);
    CHECK(has_errors(diagnostics));
}

}  // namespace rulewright::puzzlescript
