#include "interpreter/sokoban/pushing.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/puzzlescript/plain/board.hpp"
#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/sokoban/pushing_rules.hpp"

namespace rulewright::sokoban {
namespace {

/// By `ObjectId`: the objects that may be in the level, for which the rules must be plain pushing.
/// If the start uses chance, another seed may give other objects, so those of the written level
/// count too.
std::vector<bool> objects_in_play(const puzzlescript::Program& program, const Layout& layout,
                                  const Snapshot& start) {
    std::vector<bool> present;
    for (const std::vector<Cell>& cells : start.cells) present.push_back(!cells.empty());
    if (!program.switches.run_rules_on_level_start || !features_of(program).chance) return present;
    const puzzlescript::Board written(program, layout);
    for (std::size_t object = 0; object < present.size(); ++object) {
        if (written.has_somewhere(make_id<ObjectId>(object))) present[object] = true;
    }
    return present;
}

}  // namespace

std::optional<Puzzle> as_puzzle(const Game& game, LevelId level, Budget& budget) {
    const puzzlescript::PuzzleScriptGame* script = game.as_puzzlescript();
    if (script == nullptr) return std::nullopt;
    const std::unique_ptr<Play> play = game.play(level, {}, budget);
    if (play->outcome() != Outcome::Running) return std::nullopt;
    const Snapshot start = play->snapshot();
    const puzzlescript::Program& program = script->program();
    const std::optional<Roles> roles =
        find_roles(program, objects_in_play(program, script->layout(level), start));
    if (!roles) return std::nullopt;

    const auto cells_of = [&](Role role) {
        std::vector<Cell> cells;
        for (std::size_t object = 0; object < start.cells.size(); ++object) {
            if (roles->of[object] != role) continue;
            cells.insert(cells.end(), start.cells[object].begin(), start.cells[object].end());
        }
        std::ranges::sort(cells);
        return cells;
    };
    const std::vector<Cell> players = cells_of(Role::Player);
    if (players.size() != 1) return std::nullopt;
    Puzzle puzzle{start.size,          std::vector<bool>(start.size.area()),
                  cells_of(Role::Box), cells_of(Role::Goal),
                  players.front(),     program.switches.must_be_disturbed};
    for (const Cell wall : cells_of(Role::Wall)) puzzle.walls[index(wall)] = true;
    const bool asks_too_much = roles->every_box ? puzzle.boxes.size() > puzzle.goals.size()
                                                : puzzle.goals.size() > puzzle.boxes.size();
    if (asks_too_much) return std::nullopt;
    return puzzle;
}

}  // namespace rulewright::sokoban
