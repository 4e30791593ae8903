#include "evolve/levels/effort.hpp"

#include <algorithm>

namespace rulewright::evolve {
namespace {

/// A guided search costs several times what breadth-first search does for each state.
constexpr std::uint64_t states_for_a_guided_expansion = 8;

SearchResult search_with(Algorithm algorithm, World& world, const Limits& limits) {
    Budget budget(limits);
    return search(world, {.algorithm = algorithm, .shorten = false}, budget);
}

}  // namespace

void Effort::add(const SearchResult& found) {
    const std::uint64_t astray =
        found.expanded - std::min<std::uint64_t>(found.expanded, found.moves.size());
    const bool first = status != Status::Solved;
    if (first || (!shortest && found.moves.size() <= solution.size())) {
        solution = found.moves;
        shortest = found.shortest;
    }
    expanded = first ? found.expanded : std::min(expanded, found.expanded);
    difficulty = first ? astray : std::min(difficulty, astray);
    status = Status::Solved;
}

Scores Effort::scores() const {
    return {{"moves", static_cast<double>(solution.size())},
            {"effort", static_cast<double>(expanded)},
            {"difficulty", static_cast<double>(difficulty)}};
}

Effort measure_effort(World& world, const Limits& limits, double of_interest) {
    const SearchResult found = search_with(Algorithm::BreadthFirst, world, limits);
    if (found.status == Status::Unsolvable) return {.status = Status::Unsolvable};
    Effort effort;
    if (found.status == Status::Solved) effort.add(found);
    lower_effort(effort, world, limits, of_interest);
    return effort;
}

void lower_effort(Effort& effort, World& world, Limits limits, double of_interest) {
    for (const Algorithm algorithm : {Algorithm::BestFirst, Algorithm::AStar}) {
        if (effort.status == Status::Solved) {
            if (static_cast<double>(effort.difficulty) < of_interest) return;
            limits.expansions = effort.expanded;
        } else if (limits.states) {
            limits.expansions = *limits.states / states_for_a_guided_expansion;
        }
        const SearchResult found = search_with(algorithm, world, limits);
        if (found.status == Status::Solved) effort.add(found);
        if (effort.status != Status::Solved) return;
    }
}

}  // namespace rulewright::evolve
