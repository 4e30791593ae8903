#include "interpreter/sokoban/game.hpp"

#include <fmt/format.h>

#include <algorithm>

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

std::unique_ptr<puzzlescript::PuzzleScriptGame> compile_rules() {
    Diagnostics diagnostics;
    auto game =
        puzzlescript::make_game(puzzlescript::parse(built_in_rules, diagnostics), diagnostics);
    if (!game) throw InputError(std::move(diagnostics));
    return game;
}

}  // namespace

SokobanGame::SokobanGame(const Collection& collection) {
    std::vector<Layout> layouts;
    for (const Board& board : collection.boards) {
        layouts.push_back(to_layout(board));
        titles_.push_back(board.title);
    }
    script_ = compile_rules()->with_levels(std::move(layouts));
    info_ = script_->info();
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
    auto game = std::make_unique<SokobanGame>(*this);
    game->titles_.assign(layouts.size(), {});
    game->script_ = script_->with_levels(std::move(layouts));
    for (std::size_t i = 0; i < game->level_count(); ++i) {
        if (const std::optional<Fault> fault = find_fault(game->layout(make_id<LevelId>(i)))) {
            throw InputError(fmt::format("level {} {}", i + 1, fault->message));
        }
    }
    return game;
}

std::vector<TextFile> SokobanGame::files(const std::string& stem) const {
    Collection collection{info_.title, info_.author, {}};
    for (std::size_t i = 0; i < titles_.size(); ++i) {
        collection.boards.push_back(to_board(layout(make_id<LevelId>(i)), titles_[i]));
    }
    return {{stem + ".xsb", print(collection)}};
}

const puzzlescript::PuzzleScriptGame& SokobanGame::script() const {
    return dynamic_cast<const puzzlescript::PuzzleScriptGame&>(*script_);
}

const puzzlescript::PuzzleScriptGame* script_of(const Game& game) {
    const auto* collection = dynamic_cast<const SokobanGame*>(&game);
    return collection != nullptr ? &collection->script()
                                 : dynamic_cast<const puzzlescript::PuzzleScriptGame*>(&game);
}

bool check_boards(const Source& source, const Collection& collection, bool lenient,
                  Diagnostics& diagnostics) {
    constexpr std::size_t most_reported = 100;
    Diagnostics found;
    bool playable = true;
    for (std::size_t i = 0; i < collection.boards.size(); ++i) {
        const Board& board = collection.boards[i];
        const std::optional<Fault> fault = find_fault(to_layout(board));
        if (!fault) continue;
        if (found.size() < most_reported || (playable && !fault->playable)) {
            found.push_back({Severity::Error,
                             {board.rows[static_cast<std::size_t>(fault->at.y)].line, 1},
                             fmt::format("level {} {}", i + 1, fault->message)});
        }
        playable = playable && fault->playable;
    }
    source.annotate(found);
    diagnostics.insert(diagnostics.end(), found.begin(), found.end());
    return lenient ? playable : found.empty();
}

}  // namespace rulewright::sokoban
