#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/game.hpp"

namespace rulewright {

struct Replay {
    bool won = false;
    /// Set if the replay ended at a move that the game does not offer its player, such as
    /// "move 3 is A (action), which this game does not offer".
    std::optional<std::string> refusal;
};

/// Plays the moves on the game's plain engine, as far as a player could. Throws `LimitReached`, and
/// `InputError` for a move that no game of this format has.
[[nodiscard]] Replay replay(const Game& game, LevelId level, std::span<const Move> moves,
                            const std::string& seed, Budget& budget);

}  // namespace rulewright
