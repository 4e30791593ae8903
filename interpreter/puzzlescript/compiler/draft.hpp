#pragma once

#include <optional>
#include <vector>

#include "interpreter/puzzlescript/compiler/names.hpp"

/// The forms of a rule on its way from the tree to the program. `draft_rule` looks up its names and
/// gives a `Draft`. `expand` gives a `Form` for each direction and each choice of objects. `lower`
/// turns each form into a `Rule` of tests and edits.
namespace rulewright::puzzlescript::compiler {

struct Item {
    syntax::Modifier modifier = syntax::Modifier::None;
    NameId name{};

    auto operator<=>(const Item&) const = default;
};

using Items = std::vector<Item>;

/// A cell on both sides of the arrow.
struct CellPair {
    Items left;
    Items right;
    bool ellipsis = false;
    /// The first cell of a bracket.
    bool opens = false;

    auto operator<=>(const CellPair&) const = default;
};

/// A rule with its names resolved. They are objects and properties only, and `no` stands only
/// before objects.
struct Draft {
    /// The cells of all the brackets, one after another. Empty for a rule that was dropped after an
    /// error.
    std::vector<CellPair> cells;
    std::vector<Direction> directions;
    /// The compiled rule, apart from its direction and patterns.
    Rule frame;
    bool late = false;
    Position at;
};

/// One variant of a rule, in which each movement is a single absolute one. A property remains only
/// where it lies in one layer and stays in its cell, or after `random`.
struct Form {
    Direction direction = Direction::Right;
    std::vector<CellPair> cells;
};

/// What the rules of one game share while they are compiled.
struct RuleContext {
    const Names& names;
    Reporter& reporter;
    LimitedCount& mentions;
    LimitedCount forms{form_limit, reporter};
    LimitedCount form_cells{form_cell_limit, reporter};
    /// Set to false by the errors after which official PuzzleScript refuses to play.
    bool playable = true;
};

/// Returns nothing for a rule that is ignored entirely, so that a `+` after it joins the rule
/// before it.
[[nodiscard]] std::optional<Draft> draft_rule(const syntax::Rule& rule, RuleContext& context);

/// Removes each redundant `no`, and replaces synonyms, aggregates and excluded properties by their
/// objects.
void simplify(CellPair& cell, Position at, RuleContext& context);

/// The rule's forms, in the order in which the engine tries them.
[[nodiscard]] std::vector<Form> expand(const Draft& draft, RuleContext& context);

/// Leaves out the forms that can never match.
[[nodiscard]] std::vector<Rule> lower(const Draft& draft, const std::vector<Form>& forms,
                                      RuleContext& context);

}  // namespace rulewright::puzzlescript::compiler
