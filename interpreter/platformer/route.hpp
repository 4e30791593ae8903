#pragma once

#include <vector>

#include "interpreter/platformer/level.hpp"
#include "interpreter/platformer/rules.hpp"

namespace rulewright::platformer {

/// What meeting a coin or an enemy does, if it is still there.
enum class Effect : std::uint8_t { Collect, Kill, Die };

struct Touch {
    Cell cell{};
    Effect effect = Effect::Collect;
};

/// The way that an action takes. It does not depend on what has been collected or killed, so a
/// dead enemy can only ever help.
struct Route {
    /// In the order that they are met.
    std::vector<Touch> touches;
    /// These two hold unless an enemy ends the route early. A fall into a pit ends in the last row.
    Cell end{};
    Outcome outcome = Outcome::Running;
};

[[nodiscard]] Route plan_route(const Level& level, const Rules& rules, Point from,
                               const Action& action, Budget& budget);

/// The fall from the level's start.
[[nodiscard]] Route entry_route(const Level& level, const Rules& rules);

}  // namespace rulewright::platformer
