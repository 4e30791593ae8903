#pragma once

#include <memory>

#include "interpreter/platformer/level.hpp"
#include "interpreter/platformer/rules.hpp"

namespace rulewright::platformer {

/// Each tile but air is an object; that of the start is the player.
[[nodiscard]] constexpr ObjectId object_of(Tile tile) {
    return make_id<ObjectId>(index(tile));
}

[[nodiscard]] std::unique_ptr<World> make_world(const Level& level, const Rules& rules,
                                                const GameInfo& game, const WorldOptions& options,
                                                Budget& budget);

}  // namespace rulewright::platformer
