#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "interpreter/world.hpp"

namespace rulewright {

/// What a restricted player may not do.
struct Restrictions {
    /// Moves left out: letters such as `UA`, or words of a move's meaning such as `long jump`.
    std::vector<std::string> without;
    std::optional<std::uint32_t> max_moves;
    /// In the units of `MoveInfo::cost`.
    std::optional<std::uint32_t> max_game_time;

    [[nodiscard]] bool empty() const { return without.empty() && !max_moves && !max_game_time; }
};

/// The moves and game time that a play has used. A part that has no limit stays at zero, so that it
/// does not multiply the states.
struct Spent {
    std::uint32_t moves = 0;
    std::uint32_t time = 0;
};

/// The game time that a move takes. Undo and restart take one unit.
[[nodiscard]] std::uint32_t cost_of(const WorldInfo& info, Move move);

/// Applies restrictions to one level: which moves the player may make, and what each costs.
class Allowance {
public:
    /// Throws `InputError` if `without` names no move of the level.
    Allowance(const Restrictions& restrictions, const WorldInfo& info);

    [[nodiscard]] bool allows(Move move) const { return cost(move).has_value(); }
    /// Empty if the move is left out or would pass a limit.
    [[nodiscard]] std::optional<Spent> after(Spent spent, Move move) const;

private:
    [[nodiscard]] std::optional<std::uint32_t> cost(Move move) const {
        return index(move) < costs_.size() ? costs_[index(move)] : 1;
    }

    std::optional<std::uint32_t> max_moves_;
    std::optional<std::uint32_t> max_time_;
    /// By `Move`; empty for one that is left out.
    std::vector<std::optional<std::uint32_t>> costs_;
};

}  // namespace rulewright
