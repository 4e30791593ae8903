#include "interpreter/sokoban/game.hpp"

#include <fmt/format.h>

#include "grammar/puzzlescript/parser.hpp"

namespace rulewright::sokoban {
namespace {

constexpr std::string_view built_in_rules = R"(title Sokoban
noaction
background_color #1b1f2a

OBJECTS

Background
#2b3140 #303748
00000
01110
01110
01110
00000

Target
#5fd38d
0...0
.....
..0..
.....
0...0

Wall
#8a93a6 #6b7386 #4d5466
00020
11121
22222
02000
12111

Player
#f4cfa3 #4aa3f0 #e8ecf4
..0..
.111.
0.1.0
..2..
.2.2.

Crate
#e0a04a #a8692a
.000.
01010
00100
01010
.000.

LEGEND

- = Background
# = Wall
. = Target
$ = Crate
* = Crate and Target
@ = Player
+ = Player and Target

SOUNDS

COLLISIONLAYERS

Background
Target
Wall, Player, Crate

RULES

[ > Player | Crate ] -> [ > Player | > Crate ]

WINCONDITIONS

All Target on Crate

LEVELS

#####
#@$.#
#####
)";

const std::shared_ptr<const GridGame>& sokoban_rules() {
    static const std::shared_ptr<const GridGame> rules = [] {
        Diagnostics diagnostics;
        const auto game =
            puzzlescript::make_game(puzzlescript::parse(built_in_rules, diagnostics), diagnostics);
        if (!game) throw InputError(std::move(diagnostics));
        return with_disturbing_rule(*game);
    }();
    return rules;
}

std::vector<Layout> layouts_of(const Collection& collection) {
    std::vector<Layout> layouts;
    layouts.reserve(collection.boards.size());
    for (const Board& board : collection.boards) layouts.push_back(to_layout(board));
    return layouts;
}

}  // namespace

SokobanGame::SokobanGame(const Collection& collection, LevelFaults faults)
    : CollectionGame(sokoban_rules()->with_levels(layouts_of(collection)), sokoban_rules(),
                     std::move(faults)),
      info_(sokoban_rules()->info()) {
    for (const Board& board : collection.boards) titles_.push_back(board.title);
    if (!collection.title.empty()) info_.title = collection.title;
    info_.author = collection.author;
    // These rules stand on no line of the collection's file.
    for (RuleInfo& rule : info_.rules) rule.line = 0;
}

std::vector<std::string> SokobanGame::messages_before(LevelId level) const {
    if (index(level) >= titles_.size()) return {};
    const std::string& title = titles_[index(level)];
    if (title.find_first_not_of("0123456789") == std::string::npos) return {};
    return {title};
}

std::unique_ptr<GridGame> SokobanGame::with_levels(std::vector<Layout> layouts) const {
    // This checks the sizes and the glyphs, which `find_fault` relies on.
    const std::unique_ptr<GridGame> script = CollectionGame::with_levels(std::move(layouts));
    Collection collection{info_.title, info_.author, {}};
    for (std::size_t i = 0; i < script->level_count(); ++i) {
        const Layout layout = script->layout(make_id<LevelId>(i));
        if (const std::optional<Fault> fault = find_fault(layout)) {
            throw InputError(fmt::format("level {} {}", i + 1, fault->message));
        }
        collection.boards.push_back(to_board(layout));
    }
    return std::make_unique<SokobanGame>(collection);
}

std::vector<TextFile> SokobanGame::files(const std::string& stem) const {
    Collection collection{info_.title, info_.author, {}};
    for (std::size_t i = 0; i < titles_.size(); ++i) {
        collection.boards.push_back(to_board(layout(make_id<LevelId>(i)), titles_[i]));
    }
    return {{stem + ".xsb", print(collection)}};
}

}  // namespace rulewright::sokoban
