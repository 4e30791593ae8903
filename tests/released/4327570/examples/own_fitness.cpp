// Evolves levels by a fitness of your own: here, shortest solutions that turn as often as they can.
//
//   own_fitness games/crates.txt

#include <fmt/core.h>

#include <rulewright.hpp>

using namespace rulewright;

namespace {

evolve::Appraisal count_turns(const evolve::Candidate& candidate) {
    const Solution found =
        solve(candidate.game, LevelId{},
              {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = candidate.limits});
    double turns = 0;
    for (std::size_t move = 1; move < found.moves.size(); ++move) {
        if (found.moves[move] != found.moves[move - 1]) ++turns;
    }
    return {.status = found.status,
            .solution = found.moves,
            .shortest = found.shortest,
            .fitness = turns,
            .scores = {{"turns", turns}}};
}

}  // namespace

int main(int argc, char** argv) try {
    const auto game = std::dynamic_pointer_cast<const GridGame>(
        load_game(argc > 1 ? argv[1] : "games/crates.txt"));
    if (!game) throw InputError("the levels of this game are not grids");

    const evolve::Evolved evolved =
        evolve::evolve_levels(*game, {.starts = {game->layout(LevelId{})}, .fitness = count_turns},
                              {.seed = "example", .generations = 12, .count = 3, .threads = 2});
    for (const evolve::Result& result : evolved.results) {
        fmt::print("{} turns: {}\n", result.design.fitness,
                   format_moves(result.solutions.front().moves));
    }
    return evolved.results.empty() ? 1 : 0;
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
}
