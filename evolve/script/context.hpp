#pragma once

#include <memory>
#include <vector>

#include "evolve/rules/rule_space.hpp"
#include "evolve/script/vocabulary.hpp"

namespace rulewright::evolve {

/// The author's PuzzleScript game, with all that is needed to make twists on it and to compile
/// them. It never changes.
class DesignContext {
public:
    /// Throws `InputError`.
    DesignContext(const puzzlescript::PuzzleScriptGame& game, Original original);

    [[nodiscard]] const puzzlescript::PuzzleScriptGame& game() const { return game_; }
    [[nodiscard]] const Original& original() const { return original_; }
    [[nodiscard]] const RuleOptions& options() const { return original_.options; }
    [[nodiscard]] bool makes_twists() const { return original_.purpose == Purpose::Twist; }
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

    /// Whether the statement is a rule that `origin` does not have.
    [[nodiscard]] bool is_new(const syntax::Statement& statement) const;
    /// Whether it is one of the author's rules, and not decoration.
    [[nodiscard]] bool is_old_mechanic(const syntax::Statement& statement) const;
    /// Whether it is also an acting rule: see `MechanicInfo::acting_rules`.
    [[nodiscard]] bool is_old_and_acts(const syntax::Statement& statement) const;
    /// Whether it is an acting rule of the author's that a twist may change: it is not locked, uses
    /// no chance, and names only objects that the player can see.
    [[nodiscard]] bool may_change(const syntax::Statement& statement) const;
    /// The new rules, except those that were borrowed and not changed since.
    [[nodiscard]] std::vector<syntax::Rule> invented_rules(const Mechanic& mechanic) const;
    [[nodiscard]] std::size_t departures(const Mechanic& mechanic) const;

    /// The author's tree with the mechanic in it.
    [[nodiscard]] syntax::Tree install(const Mechanic& mechanic) const;
    /// Compiles the mechanic for searching. The game has no sprites, and must be given levels by
    /// `with_levels`. Null if the mechanic causes any error or warning.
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
    /// The first object of the player's layer, by which that layer is found after others have been
    /// inserted.
    syntax::Word first_solid_;
    std::size_t own_warnings_ = 0;
};

/// Replaces or adds a line of the prelude, or with no value removes it.
void set_prelude(syntax::Tree& tree, const std::string& key,
                 const std::optional<std::string>& value);

}  // namespace rulewright::evolve
