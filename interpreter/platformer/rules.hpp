#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "interpreter/world.hpp"

namespace rulewright::platformer {

inline constexpr int largest_jump = 32;

/// In tiles. A jump rises, flies level and drops; it need not use all of either measure.
struct JumpSize {
    int height = 0;
    int length = 0;
};

/// What `--set` can change. The default jumps end about where VGLC's arcs for the real game do.
struct Rules {
    JumpSize high_jump{.height = 4, .length = 4};
    JumpSize long_jump{.height = 2, .length = 9};
    int step_time = 1;
    int jump_time = 3;
    int coin_score = 1;
    int kill_score = 1;
    bool coins = true;
    bool enemies = true;
    /// Counted from 0. They replace each level's own start.
    std::optional<int> start_column;
    std::optional<int> start_row;
};

/// Throws `InputError`.
[[nodiscard]] Rules read_rules(std::span<const std::string> settings);

/// Which landing an action takes, of those that it can reach alive.
enum class Aim { Highest, Furthest };

struct Action {
    MoveInfo info;
    JumpSize size;
    Direction direction = Direction::Right;
    Aim aim = Aim::Highest;
};

/// The paper's seven actions, less any jump that the rules give no height or no length.
[[nodiscard]] std::vector<Action> actions_of(const Rules& rules);

}  // namespace rulewright::platformer
