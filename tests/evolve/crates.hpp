#pragma once

#include "evolve/levels/solutions.hpp"
#include "evolve/script/context.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/text.hpp"
#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "tests/support/garden.hpp"
#include "tests/support/workspace.hpp"

/// The game that evolution is tested on, and boards and rules for it.
namespace rulewright::evolve {

using puzzlescript::PuzzleScriptGame;

inline const PuzzleScriptGame& crates() {
    static const auto game = load_game(testing::project_path("games/crates.txt"));
    return dynamic_cast<const PuzzleScriptGame&>(*game);
}

/// With coins to collect too, which lie in the targets' layer, and with no action key.
inline const PuzzleScriptGame& crates_and_coins() {
    static const Loaded loaded = load({"coins", R"(noaction
OBJECTS
Background
black

Target o
green

Coin c
yellow

Wall #
grey

Player p
blue

Crate *
orange

LEGEND
. = Background
SOUNDS
COLLISIONLAYERS
Background
Target, Coin
Player, Wall, Crate
RULES
[ > Player | Crate ] -> [ > Player | > Crate ]
late [ Player Coin ] -> [ Player ]
WINCONDITIONS
all Target on Crate
no Coin
LEVELS
message Push!

#######
#cp*.o#
#######
)"});
    return dynamic_cast<const PuzzleScriptGame&>(*loaded.game);
}

inline const PuzzleScriptGame& garden() {
    static const Loaded loaded = load({"garden", std::string(testing::garden_text)});
    return *loaded.game->as_puzzlescript();
}

/// A game with the default options, as rule evolution sees it.
class CratesContext : public DesignContext {
public:
    explicit CratesContext(Purpose purpose, const PuzzleScriptGame& game = crates())
        : DesignContext(game,
                        {game, default_options, purpose,
                         std::make_shared<const LevelStyle>(game, layouts_of(game), game.anatomy()),
                         layouts_of(game)}) {}

private:
    static inline const RuleOptions default_options;
};

inline Layout drawn(const std::vector<std::string>& rows) {
    Layout layout{{static_cast<int>(rows.front().size()), static_cast<int>(rows.size())}};
    for (const std::string& row : rows) layout.glyphs += to_code_points(row);
    return layout;
}

inline Mechanic mechanic_of(const std::string& rules) {
    Diagnostics diagnostics;
    return {puzzlescript::parse_rules(rules + '\n', diagnostics), crates().tree().win_conditions};
}

inline Solution shortest_of(const Game& game, std::size_t level = 0) {
    return solve(game, make_id<LevelId>(level), {.search = {.algorithm = Algorithm::BreadthFirst}});
}

}  // namespace rulewright::evolve
