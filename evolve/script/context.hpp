#pragma once

#include <memory>
#include <vector>

#include "evolve/rules/rule_space.hpp"
#include "evolve/script/vocabulary.hpp"

namespace rulewright::evolve {

/// The author's PuzzleScript game, as what twists are made from and put into. It never changes.
class DesignContext {
public:
    /// Throws `InputError`.
    DesignContext(const puzzlescript::PuzzleScriptGame& game, Original original);

    [[nodiscard]] const puzzlescript::PuzzleScriptGame& game() const { return game_; }
    [[nodiscard]] const Original& original() const { return original_; }
    [[nodiscard]] const RuleOptions& options() const { return original_.options; }
    [[nodiscard]] bool varies() const { return original_.purpose == Purpose::Variation; }
    [[nodiscard]] const Palette& palette() const { return original_.style->palette(); }
    [[nodiscard]] const syntax::Tree& tree() const { return tree_; }

    /// Where evolution starts: the author's rules or, from scratch, the locked ones and the
    /// decoration.
    [[nodiscard]] const Mechanic& origin() const { return origin_; }
    /// The game's names, and those of the objects that a mechanic adds.
    [[nodiscard]] Vocabulary words(const Mechanic& mechanic = {}) const;
    /// The layers as the mechanic has them, and the position of the player's among them.
    [[nodiscard]] const std::vector<syntax::Layer>& layers(const Mechanic& mechanic) const;
    [[nodiscard]] std::size_t solid_layer(const Mechanic& mechanic) const;

    /// A rule that the origin does not have.
    [[nodiscard]] bool is_new(const syntax::Statement& statement) const;
    /// One of the author's that is no decoration.
    [[nodiscard]] bool is_old_mechanic(const syntax::Statement& statement) const;
    /// Of those, one whose firing is a use of its mechanic.
    [[nodiscard]] bool is_old_and_acts(const syntax::Statement& statement) const;
    /// Of those, one that a twist may change: it is not locked, draws on no chance, and is about
    /// nothing but what the player sees.
    [[nodiscard]] bool may_change(const syntax::Statement& statement) const;
    /// The new rules that were not borrowed as they stand.
    [[nodiscard]] std::vector<syntax::Rule> invented_rules(const Mechanic& mechanic) const;
    [[nodiscard]] std::size_t departures(const Mechanic& mechanic) const;

    /// The author's tree with the mechanic in it.
    [[nodiscard]] syntax::Tree install(const Mechanic& mechanic) const;
    /// For searching: it has no pictures, and needs `with_levels`. Null if the mechanic brings any
    /// error or warning.
    [[nodiscard]] std::unique_ptr<GridGame> compile(const Mechanic& mechanic) const;

private:
    [[nodiscard]] syntax::Tree install(syntax::Tree tree, const Mechanic& mechanic) const;

    const puzzlescript::PuzzleScriptGame& game_;
    Original original_;
    syntax::Tree tree_;
    /// The tree without its pictures, its sounds and all levels but one.
    syntax::Tree skeleton_;
    Vocabulary words_;
    Mechanic origin_;
    Mechanic mechanics_;
    Mechanic acting_;
    Mechanic changeable_;
    /// What the player's layer begins with, however many are put before it.
    syntax::Word first_solid_;
    std::size_t own_warnings_ = 0;
};

/// Replaces or adds a line of the prelude, or with no value removes it.
void set_prelude(syntax::Tree& tree, const std::string& key,
                 const std::optional<std::string>& value);

}  // namespace rulewright::evolve
