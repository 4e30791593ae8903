#pragma once

#include <array>
#include <string_view>

#include "evolve/breeder.hpp"

namespace rulewright::evolve {

/// How much each score counts towards fitness. The first four weights multiply the logarithm (base
/// 2) of the level's score of that name. Each kind of evolution has its own defaults, which reward
/// `hardness` rather than `difficulty`.
struct Weights {
    double difficulty = 1;
    double use = 1.5;
    double choices = 0.5;
    double traps = 0.5;
    /// Subtracted for each piece on the board.
    double clutter = 0.4;
    /// Subtracted for each word of the rules.
    double brevity = 0.3;
    /// Multiplies the hardness itself, since that is a logarithm already.
    double hardness = 0;
};

/// Thresholds that a design must meet to be a result, however fit it is.
struct Gates {
    /// The least length of a shortest solution.
    double moves = 10;
    /// The greatest share of random plays that may win.
    double random = 0.02;
    /// The least number of levels.
    double levels = 5;
    /// The greatest number of new rules.
    double rules = 3;
    /// How many of the author's rules may be dropped. In `evolve rules`, each new or changed rule
    /// after the first counts too.
    double departures = 0;
    /// Whether every level must meet `moves` and `random`. Otherwise their defaults are relaxed
    /// where the author's own level would not pass, and for a game's first levels.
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

/// A level's fitness. A score that is not in the list counts as 0.
[[nodiscard]] double level_fitness(const Scores& scores, const Weights& weights);

[[nodiscard]] Settings settings_of(const Weights& weights, const Gates& gates);

}  // namespace rulewright::evolve
