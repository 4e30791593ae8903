#include "search/replay.hpp"

#include <fmt/format.h>

namespace rulewright {
namespace {

std::string move_with_name(Move move) {
    switch (move) {
        case Move::Action: return "A (action)";
        case Move::Wait: return "W (wait)";
        case Move::Undo: return "Z (undo)";
        case Move::Restart: return "S (restart)";
        default: return format_move(move);
    }
}

}  // namespace

Replay replay(const Game& game, LevelId level, std::span<const Move> moves, const std::string& seed,
              Budget& budget) {
    const auto play = game.play(level, {.seed = seed}, budget);
    bool all_led_somewhere = true;
    for (std::size_t i = 0; i < moves.size() && play->outcome() == Outcome::Running; ++i) {
        if (!play->offers(moves[i])) {
            return {.refusal = fmt::format("move {} is {}, which this game does not offer", i + 1,
                                           move_with_name(moves[i]))};
        }
        if (!play->step(moves[i], budget)) all_led_somewhere = false;
    }
    return {.won = all_led_somewhere && play->outcome() == Outcome::Won};
}

}  // namespace rulewright
