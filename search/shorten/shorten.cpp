#include "search/shorten/shorten.hpp"

#include <algorithm>

#include "interpreter/history.hpp"
#include "search/method.hpp"
#include "search/shorten/tracking.hpp"
#include "search/shorten/vicinity.hpp"

namespace rulewright {
namespace {

constexpr int most_rounds = 8;
constexpr std::size_t narrowest_beam = 32;

/// The state before each move.
StateBatch path_of(World& world, const Moves& moves, Budget& budget) {
    StateBatch path;
    PlayPosition now{world.start()};
    for (const Move move : moves) {
        path.push_back(now.state);
        // A World may leave out a move that changes nothing.
        now = follow(world, now, move, budget).value_or(now);
    }
    return path;
}

}  // namespace

Moves shorten(World& world, Moves solution, std::size_t states, Budget& budget,
              Shortcuts shortcuts) {
    try {
        StateBatch path = path_of(world, solution, budget);
        const auto take = [&](const std::optional<Moves>& found) {
            if (!found || found->size() >= solution.size()) return;
            solution = *found;
            path = path_of(world, solution, budget);
        };
        for (int round = 0; round < most_rounds && solution.size() > 1; ++round) {
            const std::size_t before = solution.size();
            take(shortest_in_vicinity(world, path, states, budget));
            if (shortcuts == Shortcuts::All) {
                const std::size_t width =
                    std::clamp(states / 4 / solution.size(), narrowest_beam, batch_states);
                take(shortest_by_tracking(world, path, width, budget));
            }
            if (solution.size() == before) break;
        }
    } catch (const LimitReached&) {
        return solution;
    } catch (const std::bad_alloc&) {
        return solution;
    }
    return solution;
}

}  // namespace rulewright
