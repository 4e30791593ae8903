#pragma once

#include <memory>

#include "interpreter/game.hpp"
#include "interpreter/puzzlescript/compiler.hpp"

namespace rulewright::puzzlescript {

struct Corrections;

namespace decoration {
class Reducer;
}  // namespace decoration

class PuzzleScriptGame final : public GridGame {
public:
    PuzzleScriptGame(syntax::Tree tree, Compiled compiled);
    /// `text` is the file that the tree was parsed from. What is written out then keeps to it.
    PuzzleScriptGame(syntax::Tree tree, Compiled compiled, std::string text,
                     Corrections corrections);

    [[nodiscard]] const GameInfo& info() const override { return program_->info; }
    [[nodiscard]] std::size_t level_count() const override { return levels_.size(); }
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override;
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override;
    [[nodiscard]] const PuzzleScriptGame* as_puzzlescript() const override { return this; }
    [[nodiscard]] Anatomy anatomy() const override;
    [[nodiscard]] std::unique_ptr<GridGame> without_rules(
        std::span<const RuleId> rules) const override;

    [[nodiscard]] std::vector<GlyphInfo> legend() const override { return program_->legend; }
    [[nodiscard]] Layout layout(LevelId level) const override { return levels_.at(index(level)); }
    [[nodiscard]] std::unique_ptr<GridGame> with_levels(std::vector<Layout> layouts) const override;
    [[nodiscard]] std::unique_ptr<GridGame> with_level_after(LevelId level,
                                                             Layout layout) const override;
    /// The author's text with the least edit, if the game was read from one.
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override;
    [[nodiscard]] std::string canonical_text() const override;

    /// False is a proof that no play of the level wins, with the default seed, unless it fires a
    /// `banned` rule. This takes no search, and true proves nothing. Throws `LimitReached`.
    [[nodiscard]] bool may_be_won(LevelId level, std::span<const RuleId> banned,
                                  Budget& budget) const;

    [[nodiscard]] const Program& program() const { return *program_; }
    /// The game's tree, with the levels that it has now.
    [[nodiscard]] syntax::Tree tree() const;
    /// The level as its author wrote it, or else in the letter case that the author uses.
    [[nodiscard]] syntax::Level written_level(const Layout& layout) const;
    /// The game whose text is this one's, edited as little as gives that tree. Null if it has
    /// errors.
    [[nodiscard]] std::unique_ptr<PuzzleScriptGame> revised(const syntax::Tree& tree) const;

private:
    struct Written;

    [[nodiscard]] std::string text_of(const syntax::Tree& tree) const;

    std::shared_ptr<const Written> written_;
    std::shared_ptr<const syntax::Tree> tree_;
    std::shared_ptr<const Program> program_;
    std::shared_ptr<const decoration::Reducer> reducer_;
    std::vector<Layout> levels_;
    std::vector<std::vector<std::string>> messages_;
    bool levels_replaced_ = false;
};

[[nodiscard]] syntax::Level level_syntax(const Layout& layout);

/// Compiles a tree. Null if there is any error, and then `diagnostics` has it.
[[nodiscard]] std::unique_ptr<PuzzleScriptGame> make_game(syntax::Tree tree,
                                                          Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
