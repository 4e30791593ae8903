#pragma once

// Platformer levels, played by the tile model of the report "The Mario Solver" rather than by a
// game's physics. A move is a whole step or jump, including the fall that ends it.
//
// Enemies stand still, so where an action leads from a cell never changes. route.hpp works that out
// for one action, and route_table.hpp for every cell that the player can stand on. A state is then
// only the player's cell and which coins and enemies are gone (world.hpp). For a level that cannot
// be won, obstacle.hpp says where the player is stopped, and advice.hpp which settings would help.

#include <vector>

#include "interpreter/platformer/level.hpp"
#include "interpreter/platformer/rules.hpp"

namespace rulewright::platformer {

/// A file of Mario levels, with the settings that they are played under.
class PlatformerGame final : public GridGame {
public:
    PlatformerGame(std::vector<Level> levels, const Rules& rules);

    [[nodiscard]] const Level& level(LevelId id) const { return levels_.at(index(id)); }
    [[nodiscard]] const Rules& rules() const { return rules_; }

    [[nodiscard]] const GameInfo& info() const override { return info_; }
    [[nodiscard]] const PlatformerGame* as_platformer() const override { return this; }
    [[nodiscard]] std::size_t level_count() const override { return levels_.size(); }
    [[nodiscard]] std::unique_ptr<World> world(LevelId id, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId id, const PlayOptions& options,
                                             Budget& budget) const override;

    /// The glyphs that the levels use, and those of air, ground, a coin and an enemy.
    [[nodiscard]] std::vector<GlyphInfo> legend() const override;
    [[nodiscard]] Layout layout(LevelId id) const override { return level(id).layout; }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(std::vector<Layout> layouts) const override;
    /// The text formats cannot store settings, so these files must be loaded with the same ones
    /// again.
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override;

private:
    std::vector<Level> levels_;
    Rules rules_;
    GameInfo info_;
};

}  // namespace rulewright::platformer
