#pragma once

#include "evolve/rules/rules.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::evolve {

/// A game that mechanics are borrowed from.
struct Lender {
    /// The game must be PuzzleScript, or run on it.
    Lender(std::shared_ptr<const Game> loaded, bool from_stock);

    std::shared_ptr<const Game> game;
    const puzzlescript::PuzzleScriptGame* script;
    syntax::Tree tree;
    Anatomy anatomy;
    puzzlescript::Dictionary dictionary;
    /// By `RuleId`.
    std::vector<syntax::Rule> rules;
    /// Whether it is from the stock of small games, whose first message says what the mechanic
    /// does.
    bool is_stock;

    /// The kinds that its levels hold, and the commonest kind of player among them.
    std::set<ObjectId> placed;
    ObjectId player{};
    /// The piece that the player simply pushes, and the mechanic that does only that.
    std::optional<ObjectId> crate;
    std::optional<MechanicId> pushing;
};

/// The games that the options name or, if they name none, the stock. Throws `InputError` for a game
/// that is not PuzzleScript, and for a stock that cannot be read.
[[nodiscard]] std::vector<Lender> lenders_for(const RuleOptions& options);

}  // namespace rulewright::evolve
