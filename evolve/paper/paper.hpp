#pragma once

// `evolve rules --paper`: the genetic algorithm of Lim and Harrell, "An Approach to General
// Videogame Evaluation and Automatic Generation using a Description Language" (2014).
//
// An individual is a whole set of rules for one fixed level. Its fitness is the mean of three
// parts: heuristics on the rules' form, whether best-first search solves the level (feasibility),
// and whether the rules compile and settle (validity). Each generation is bred by roulette-wheel
// selection, crossover and mutation. ruleset.hpp has the genome, operators and heuristics, and
// paper.cpp the loop.

#include "evolve/run.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

/// The defaults are the paper's.
struct PaperOptions {
    LevelId level{};
    double mutation_rate = 0.1;
    /// The chance that each of the five mutators is applied to a ruleset that has been chosen for
    /// mutation.
    double mutator_chance = 0.5;
    double crossover_rate = 0.65;
    /// The expansions of best-first search after which a ruleset counts as infeasible.
    std::uint64_t iterations = 1200;
};

inline constexpr std::size_t paper_population = 50;
inline constexpr std::size_t paper_generations = 50;

/// Lim and Harrell's genetic algorithm, which replaces a game's rules to suit one level. The
/// history starts with generation 0, and the results are the distinct feasible rulesets of all
/// generations. It has no islands and no checkpoint.
[[nodiscard]] Evolved evolve_as_paper(const puzzlescript::PuzzleScriptGame& game,
                                      const PaperOptions& options, const RunOptions& run_options);

}  // namespace rulewright::evolve
