#pragma once

#include <memory>
#include <vector>

#include "evolve/rules/rules.hpp"
#include "evolve/rules/vocabulary.hpp"

namespace rulewright::evolve {

enum class Purpose {
    Variation,  ///< the author's game with a twist, on the author's levels
    NewGame,    ///< a game of its own, with levels that the original cannot win
};

/// The original game, as what new mechanics are made from and compiled into. It never changes.
class Studio {
public:
    /// Throws `InputError`.
    Studio(const puzzlescript::PuzzleScriptGame& game, const RuleOptions& options, Purpose purpose);

    [[nodiscard]] const puzzlescript::PuzzleScriptGame& game() const { return game_; }
    [[nodiscard]] const RuleOptions& options() const { return options_; }
    [[nodiscard]] bool varies() const { return purpose_ == Purpose::Variation; }
    [[nodiscard]] const Palette& palette() const { return palette_; }
    [[nodiscard]] const Vocabulary& words() const { return words_; }
    /// The levels that the options chose.
    [[nodiscard]] const std::vector<Layout>& layouts() const { return layouts_; }
    /// Where evolution starts: the rules that are kept, less any that draw on chance.
    [[nodiscard]] const Mechanic& origin() const { return origin_; }
    [[nodiscard]] Settings settings() const;

    /// A rule that the origin does not have.
    [[nodiscard]] bool is_new(const syntax::Statement& statement) const;
    /// A rule that may be changed or dropped.
    [[nodiscard]] bool is_free(const syntax::Statement& statement) const;
    /// A rule that is to go if no level needs it. In a variation the author's stay, since they may
    /// be there for looks or for other levels.
    [[nodiscard]] bool must_earn_its_place(const syntax::Statement& statement) const;
    [[nodiscard]] std::vector<syntax::Rule> new_rules(const Mechanic& mechanic) const;

    /// As `count_departures` has it, for a variation of rules that are there to vary; else 0.
    [[nodiscard]] double departures(const Mechanic& mechanic) const;

    /// For searching: it has no pictures, and needs `with_levels`. Null if the mechanic brings any
    /// error or warning.
    [[nodiscard]] std::unique_ptr<GridGame> compile(const Mechanic& mechanic) const;
    /// The original's whole tree with the mechanic in it.
    [[nodiscard]] syntax::Tree dress(const Mechanic& mechanic) const;

private:
    [[nodiscard]] syntax::Tree install(syntax::Tree tree, const Mechanic& mechanic) const;

    const puzzlescript::PuzzleScriptGame& game_;
    RuleOptions options_;
    Purpose purpose_;
    Palette palette_;
    Vocabulary words_;
    std::vector<Layout> layouts_;
    Mechanic origin_;
    Mechanic locked_;
    syntax::Tree skeleton_;
    std::size_t own_warnings_ = 0;
};

/// Replaces or adds a line of the prelude, or with no value removes it.
void set_prelude(syntax::Tree& tree, const std::string& key,
                 const std::optional<std::string>& value);

}  // namespace rulewright::evolve
