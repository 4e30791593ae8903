#pragma once

#include <optional>
#include <vector>

#include "interpreter/puzzlescript/compiler/names.hpp"

/// A rule on its way from the tree to the program: `draft_rule` looks up its names, `expand`
/// spells out its forms, and `lower` turns each form into tests and edits.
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

/// Names are objects and properties only, and `no` stands only before objects.
struct Draft {
    /// Of all the brackets, one after another. Empty for a rule that an error has voided.
    std::vector<CellPair> cells;
    std::vector<Direction> directions;
    /// All but the direction and the patterns.
    Rule frame;
    bool late = false;
    Position at;
};

/// Every movement is absolute and single. A property is left only where it lies in one layer and
/// stays in its cell, or after `random`.
struct Form {
    Direction direction = Direction::Right;
    std::vector<CellPair> cells;
};

/// What the rules of one game share while they are compiled.
struct RuleContext {
    const Names& names;
    Reporter& reporter;
    Tally& mentions;
    Tally forms{form_limit, reporter};
    Tally form_cells{form_cell_limit, reporter};
    /// Cleared by the errors that official PuzzleScript does not play on after.
    bool playable = true;
};

/// Nothing for a rule that is ignored so wholly that a `+` after it joins the rule before it.
[[nodiscard]] std::optional<Draft> draft_rule(const syntax::Rule& rule, RuleContext& context);

/// Takes out each `no` that says nothing, and replaces synonyms, aggregates and excluded
/// properties by their objects.
void simplify(CellPair& cell, Position at, RuleContext& context);

/// In the order in which they are tried.
[[nodiscard]] std::vector<Form> expand(const Draft& draft, RuleContext& context);

/// Leaves out the forms that can never match.
[[nodiscard]] std::vector<Rule> lower(const Draft& draft, const std::vector<Form>& forms,
                                      RuleContext& context);

}  // namespace rulewright::puzzlescript::compiler
