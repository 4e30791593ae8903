#pragma once

#include <array>
#include <string_view>

#include "evolve/breeder.hpp"

namespace rulewright::evolve {

/// The first four multiply the logarithm (base 2) of a level's score of that name. Each kind of
/// evolution has defaults of its own, which climb `hardness` rather than `difficulty`.
struct Weights {
    double difficulty = 1;
    double use = 1.5;
    double choices = 0.5;
    double traps = 0.5;
    /// Taken off for each piece on the board.
    double clutter = 0.4;
    /// Taken off for each word of the rules.
    double brevity = 0.3;
    /// Multiplies the score as it is, since that is a logarithm already.
    double hardness = 0;
};

/// What a design must pass before its quality counts.
struct Gates {
    /// The least length of a shortest solution.
    double moves = 10;
    /// The greatest share of random plays that may win.
    double random = 0.02;
    /// The least number of levels.
    double levels = 5;
    /// The greatest number of new rules.
    double rules = 3;
    /// The most of the author's rules that may be dropped. In a variation, each rule that is made
    /// after the first counts too.
    double departures = 0;
    /// Hold every level to `moves` and `random`. Otherwise their defaults give way where the
    /// author's own level would not pass, and in a game's first levels.
    bool firm = false;
};

template <class Owner>
struct Dial {
    std::string_view name;
    double Owner::* value;
    double highest;
};

inline constexpr std::array<Dial<Weights>, 7> weight_dials{{
    {"difficulty", &Weights::difficulty, 100},
    {"use", &Weights::use, 100},
    {"choices", &Weights::choices, 100},
    {"traps", &Weights::traps, 100},
    {"clutter", &Weights::clutter, 100},
    {"brevity", &Weights::brevity, 100},
    {"hardness", &Weights::hardness, 100},
}};

inline constexpr std::array<Dial<Gates>, 5> gate_dials{{
    {"moves", &Gates::moves, 1000},
    {"random", &Gates::random, 1},
    {"levels", &Gates::levels, 50},
    {"rules", &Gates::rules, 20},
    {"departures", &Gates::departures, 1000},
}};

/// A level's fitness. Scores that it lacks count for nothing.
[[nodiscard]] double level_fitness(const Scores& scores, const Weights& weights);

[[nodiscard]] Settings settings_of(const Weights& weights, const Gates& gates);

}  // namespace rulewright::evolve
