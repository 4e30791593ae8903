#pragma once

#include <memory>

#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/sokoban/faults.hpp"

namespace rulewright::sokoban {

/// The same game with `Switches::must_be_disturbed`: a level that starts solved must be unsolved
/// before it can be won.
[[nodiscard]] std::unique_ptr<puzzlescript::PuzzleScriptGame> with_disturbing_rule(
    const puzzlescript::PuzzleScriptGame& game);

/// A PuzzleScript game whose levels are the boards of a collection, some of which may be faulty.
class CollectionGame : public GridGame {
public:
    /// `script` plays this game's levels. `rules` is used by `with_levels`, so it must play as the
    /// game's files will when they are read again.
    CollectionGame(std::shared_ptr<const GridGame> script, std::shared_ptr<const GridGame> rules,
                   LevelFaults faults)
        : script_(std::move(script)), rules_(std::move(rules)), faults_(std::move(faults)) {}

    [[nodiscard]] const GameInfo& info() const override { return script_->info(); }
    [[nodiscard]] std::size_t level_count() const override { return script_->level_count(); }
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override;
    void require_playable(LevelId level) const override;
    [[nodiscard]] const puzzlescript::PuzzleScriptGame* as_puzzlescript() const override {
        return script_->as_puzzlescript();
    }

    [[nodiscard]] std::vector<GlyphInfo> legend() const override { return script_->legend(); }
    [[nodiscard]] Layout layout(LevelId level) const override { return script_->layout(level); }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(
        std::vector<Layout> layouts) const override {
        return rules_->with_levels(std::move(layouts));
    }
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override {
        return script_->files(stem);
    }

private:
    std::shared_ptr<const GridGame> script_;
    std::shared_ptr<const GridGame> rules_;
    LevelFaults faults_;
};

}  // namespace rulewright::sokoban
