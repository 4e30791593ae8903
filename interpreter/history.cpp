#include "interpreter/history.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"

namespace rulewright {
namespace {

void require_move(const WorldInfo& world, Move move) {
    Moves known;
    for (const MoveInfo& info : world.moves) known.push_back(info.move);
    if (std::ranges::find(known, move) != known.end()) return;
    throw InputError(fmt::format("this game has no move {}; its moves are {}", format_move(move),
                                 format_moves(known)));
}

}  // namespace

std::optional<PlayPosition> follow(World& world, const PlayPosition& from, Move move,
                                   Budget& budget) {
    StateBatch present;
    present.push_back(from.state);
    Successors next;
    world.expand(present, next, budget);
    const auto made = std::ranges::find(next.steps, move, &Step::move);
    if (made == next.steps.end()) return std::nullopt;
    const State state = next.states[static_cast<std::size_t>(made - next.steps.begin())];
    return PlayPosition{{{state.begin(), state.end()}, made->outcome}, from.score + made->score};
}

bool History::step(Move move, Budget& budget) {
    if (move == Move::Undo) {
        if (positions_.size() > 1) positions_.pop_back();
        return true;
    }
    if (move == Move::Restart) {
        positions_.push_back(positions_.front());
        return true;
    }
    require_move(world_.info(), move);
    const std::optional<PlayPosition> next = follow(world_, now(), move, budget);
    if (next) positions_.push_back(*next);
    return next.has_value();
}

Start after_opening(World& world, std::span<const Move> opening, Budget& budget) {
    History history(world);
    for (const Move move : opening) {
        if (history.now().outcome != Outcome::Running && world.info().win_ends_play) break;
        history.step(move, budget);
    }
    return {history.now().state, history.now().outcome};
}

}  // namespace rulewright
