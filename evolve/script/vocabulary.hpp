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
    /// The game's pieces, goals and walls. Those that matter more are listed several times, so that
    /// a random pick favours them.
    std::vector<std::string> nouns;
    /// The nouns for solid pieces that rules move. Pushed pieces are listed several times.
    std::vector<std::string> crates;
    std::string wall;

    std::set<std::string> players;
    /// Things on the player's layer.
    std::set<std::string> solids;
    /// What a new rule may look for, what it may move, and what it may also make or destroy.
    std::set<std::string> visible;
    std::set<std::string> movable;
    std::set<std::string> removable;
    /// For each noun that is not solid: the other objects of its layer, which placing it would
    /// erase. Solids need no entry, since new rules check for an obstacle first.
    std::map<std::string, std::vector<std::string>> layer_mates;

    /// Names that are added to the legend if a rule uses them: one for everything that is in the
    /// way, and others for kinds and sets of pieces that the author has not named.
    syntax::LegendEntry obstacle;
    std::vector<syntax::LegendEntry> properties;
    /// Every name that is in use, including those above.
    std::set<std::string> taken;
    /// Each object's name as it was declared, by that name and by any glyph that stands for it.
    std::map<std::string, std::string> spellings;

    [[nodiscard]] bool is_player(const syntax::Term& term) const;
    [[nodiscard]] bool is_solid(const syntax::Term& term) const;

    /// Marks a name as taken and returns it, with a number added if it was taken already.
    std::string reserve_name(const std::string& name);
    /// Adds the name of an object that has been added to the game.
    void add_piece(const std::string& name, bool is_solid);
};

/// The nouns are those of the `layouts` or, without any, of all the game's levels.
[[nodiscard]] Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game,
                                       const Palette& palette, std::vector<Layout> layouts = {});

}  // namespace rulewright::evolve
