#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "evolve/levels/palette.hpp"
#include "evolve/rules/mechanic.hpp"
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
    /// In lower case, for each noun that is not solid: the others that it would displace, being in
    /// their layer. New rules keep solids from displacing one another.
    std::map<std::string, std::vector<std::string>> rivals;
    /// A name of our own for everything on the player's layer, to be added to the legend.
    syntax::LegendEntry obstacle;

    [[nodiscard]] bool is_player(const syntax::Term& term) const;
    [[nodiscard]] bool is_solid(const syntax::Term& term) const;
};

[[nodiscard]] Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game,
                                       const Palette& palette);

}  // namespace rulewright::evolve
