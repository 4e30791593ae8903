#pragma once

#include <memory>

#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// A collection, played as the levels of a built-in PuzzleScript game.
class SokobanGame final : public GridGame {
public:
    /// Takes the boards as they are: see `check_boards`.
    explicit SokobanGame(const Collection& collection);

    [[nodiscard]] const GameInfo& info() const override { return info_; }
    [[nodiscard]] std::size_t level_count() const override { return titles_.size(); }
    /// The level's title, unless that only numbers it.
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override;
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override {
        return script_->world(level, options, budget);
    }
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override {
        return script_->play(level, options, budget);
    }

    [[nodiscard]] std::vector<GlyphInfo> legend() const override { return script_->legend(); }
    [[nodiscard]] Layout layout(LevelId level) const override { return script_->layout(level); }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(std::vector<Layout> layouts) const override;
    /// One `.xsb` file.
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override;

    /// The same levels as a PuzzleScript game.
    [[nodiscard]] const puzzlescript::PuzzleScriptGame& script() const;

private:
    std::shared_ptr<const GridGame> script_;
    GameInfo info_;
    std::vector<std::string> titles_;
};

/// The PuzzleScript game that this is or runs on. Null for other formats.
[[nodiscard]] const puzzlescript::PuzzleScriptGame* script_of(const Game& game);

/// An error for each board that is no proper level. Returns whether to accept the collection:
/// if `lenient`, it is enough that all can be played even so.
[[nodiscard]] bool check_boards(const Source& source, const Collection& collection, bool lenient,
                                Diagnostics& diagnostics);

}  // namespace rulewright::sokoban
