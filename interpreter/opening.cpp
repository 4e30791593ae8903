#include "interpreter/opening.hpp"

#include <algorithm>

#include "grammar/diagnostic.hpp"

namespace rulewright {

Start after_opening(World& world, std::span<const Move> opening, Budget& budget) {
    std::vector<Start> history{world.start()};
    Successors next;
    for (const Move move : opening) {
        if (history.back().outcome != Outcome::Running && world.info().win_ends_play) break;
        if (move == Move::Undo) {
            if (history.size() > 1) history.pop_back();
            continue;
        }
        if (move == Move::Restart) {
            history.push_back(history.front());
            continue;
        }
        if (std::ranges::count(world.info().moves, move, &MoveInfo::move) == 0) {
            throw InputError("this game has no move " + format_move(move));
        }
        StateBatch present;
        present.push_back(history.back().state);
        world.expand(present, next, budget);
        const auto made = std::ranges::find(next.steps, move, &Step::move);
        if (made == next.steps.end()) continue;
        const State state = next.states[static_cast<std::size_t>(made - next.steps.begin())];
        history.push_back({{state.begin(), state.end()}, made->outcome});
    }
    return history.back();
}

}  // namespace rulewright
