#include "search/search.hpp"

#include "grammar/diagnostic.hpp"
#include "search/best_first.hpp"
#include "search/breadth_first.hpp"
#include "search/mcts.hpp"
#include "search/portfolio.hpp"

namespace rulewright {
namespace {

std::unique_ptr<Method> make_method(World& world, const SearchOptions& options) {
    switch (options.algorithm) {
        case Algorithm::BreadthFirst: return std::make_unique<BreadthFirst>(world, options.threads);
        case Algorithm::BestFirst: return make_best_first(world);
        case Algorithm::AStar: return make_a_star(world, options.weight);
        case Algorithm::Mcts: return make_mcts(world, options.seed);
        case Algorithm::Auto:
        case Algorithm::Push: break;
    }
    throw InputError("the push search works on a game, not on a World: call solve");
}

}  // namespace

SearchResult search(World& world, const SearchOptions& options, Budget& budget) {
    if (options.algorithm == Algorithm::Auto) return run_portfolio(world, options, budget);
    const std::unique_ptr<Method> method = make_method(world, options);
    const SearchResult& result = method->result();
    while (!method->finished()) {
        method->step(budget);
        if (options.on_progress)
            options.on_progress({result.expanded, result.states, result.none_within});
    }
    return result;
}

}  // namespace rulewright
