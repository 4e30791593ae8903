#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "evolve/design.hpp"
#include "evolve/levels/palette.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

/// The names that a game gives new rules to work with.
struct Vocabulary {
    /// Objects that its levels use, bar the player. Those that matter more stand more often.
    std::vector<std::string> nouns;
    /// In lower case: the names that stand for the player.
    std::set<std::string> players;
    /// In lower case: the names that stand for things on the player's layer.
    std::set<std::string> solids;
    /// A name of our own for everything on the player's layer, to be added to the legend.
    syntax::LegendEntry obstacle;

    [[nodiscard]] bool is_player(const syntax::Term& term) const;
    [[nodiscard]] bool is_solid(const syntax::Term& term) const;
};

[[nodiscard]] Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game,
                                       const Palette& palette);

[[nodiscard]] bool same_name(const syntax::Term& a, const syntax::Term& b);

/// Calls `visit` for every term on both sides of a rule.
template <class Rule, class Visit>
void for_each_term(Rule& rule, const Visit& visit) {
    for (auto* side : {&rule.left, &rule.right}) {
        for (auto& bracket : *side) {
            for (auto& cell : bracket) {
                for (auto& term : cell.terms) visit(term);
            }
        }
    }
}

/// The same for every rule of a mechanic.
template <class Visit>
void for_each_term_in(const Mechanic& mechanic, const Visit& visit) {
    for (const syntax::Statement& statement : mechanic.rules) {
        if (const auto* rule = std::get_if<syntax::Rule>(&statement)) for_each_term(*rule, visit);
    }
}

}  // namespace rulewright::evolve
