#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "evolve/levels/palette.hpp"
#include "evolve/script/mechanic.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

/// The names that a game gives new rules to work with. Its markers and decoration are not among
/// them. The sets are in lower case, and have the legend's names too.
struct Vocabulary {
    /// Its pieces, goals and walls. Those that matter more stand more often.
    std::vector<std::string> nouns;
    /// Of those, the solid pieces that its rules move, most of all by pushing.
    std::vector<std::string> crates;
    std::string wall;

    std::set<std::string> players;
    /// Things on the player's layer.
    std::set<std::string> solids;
    /// What a new rule may look for, what it may move, and what it may also make or destroy.
    std::set<std::string> visible;
    std::set<std::string> movable;
    std::set<std::string> expendable;
    /// For each noun that is not solid: the others that it would displace, being in their layer.
    /// New rules keep solids from displacing one another.
    std::map<std::string, std::vector<std::string>> rivals;

    /// Names of our own, to be added to the legend if a rule uses them: for everything that is in
    /// the way, and for kinds and sets of pieces that the author has no name for.
    syntax::LegendEntry obstacle;
    std::vector<syntax::LegendEntry> properties;
    /// Every name that the game and these have.
    std::set<std::string> taken;

    [[nodiscard]] bool is_player(const syntax::Term& term) const;
    [[nodiscard]] bool is_solid(const syntax::Term& term) const;

    /// The name or, if that is taken, the like of it. It is then taken.
    std::string claim(const std::string& name);
    /// Takes in an object that has been added to the game.
    void add_piece(const std::string& name, bool is_solid);
};

/// The nouns are those of the `layouts` or, without any, of all the game's levels.
[[nodiscard]] Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game,
                                       const Palette& palette, std::vector<Layout> layouts = {});

}  // namespace rulewright::evolve
