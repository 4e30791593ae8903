#include "interpreter/sokoban/collection_game.hpp"

namespace rulewright::sokoban {

std::unique_ptr<puzzlescript::PuzzleScriptGame> with_disturbing_rule(
    const puzzlescript::PuzzleScriptGame& game) {
    puzzlescript::Compiled compiled{game.program()};
    compiled.program.switches.must_be_disturbed = true;
    for (std::size_t i = 0; i < game.level_count(); ++i) {
        compiled.levels.push_back(game.layout(make_id<LevelId>(i)));
    }
    return std::make_unique<puzzlescript::PuzzleScriptGame>(game.tree(), std::move(compiled));
}

std::unique_ptr<World> CollectionGame::world(LevelId level, const WorldOptions& options,
                                             Budget& budget) const {
    require_playable(level);
    return script_->world(level, options, budget);
}

std::unique_ptr<Play> CollectionGame::play(LevelId level, const PlayOptions& options,
                                           Budget& budget) const {
    require_playable(level);
    return script_->play(level, options, budget);
}

void CollectionGame::require_playable(LevelId level) const {
    const auto fault = faults_.find(level);
    if (fault != faults_.end()) throw FaultyLevel(Diagnostics{fault->second});
}

}  // namespace rulewright::sokoban
