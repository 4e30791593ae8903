#pragma once

#include <vector>

#include "interpreter/platformer/level.hpp"
#include "interpreter/platformer/rules.hpp"

namespace rulewright::platformer {

/// Mario levels under the tile model of "The Mario Solver".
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
