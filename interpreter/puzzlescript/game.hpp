#pragma once

#include <memory>

#include "interpreter/game.hpp"
#include "interpreter/puzzlescript/compiler.hpp"

namespace rulewright::puzzlescript {

class PuzzleScriptGame final : public GridGame {
public:
    PuzzleScriptGame(syntax::Tree tree, Compiled compiled);

    [[nodiscard]] const GameInfo& info() const override { return program_->info; }
    [[nodiscard]] std::size_t level_count() const override { return levels_.size(); }
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override;
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override;
    [[nodiscard]] const PuzzleScriptGame* as_puzzlescript() const override { return this; }

    [[nodiscard]] std::vector<GlyphInfo> legend() const override { return program_->legend; }
    [[nodiscard]] Layout layout(LevelId level) const override { return levels_.at(index(level)); }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(std::vector<Layout> layouts) const override;
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override;

    [[nodiscard]] const Program& program() const { return *program_; }
    /// The game's tree, with the levels that it has now.
    [[nodiscard]] syntax::Tree tree() const;

private:
    std::shared_ptr<const syntax::Tree> tree_;
    std::shared_ptr<const Program> program_;
    std::vector<Layout> levels_;
    std::vector<std::vector<std::string>> messages_;
    bool levels_replaced_ = false;
};

[[nodiscard]] syntax::Level level_syntax(const Layout& layout);

/// Compiles a tree. Null if there is any error, and then `diagnostics` has it.
[[nodiscard]] std::unique_ptr<PuzzleScriptGame> make_game(syntax::Tree tree,
                                                          Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
