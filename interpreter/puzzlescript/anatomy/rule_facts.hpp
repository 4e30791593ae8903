#pragma once

#include <set>
#include <vector>

#include "interpreter/puzzlescript/decoration/core.hpp"

namespace rulewright::puzzlescript {

/// What a rule, in all of its forms, does to the kinds of a game's core.
struct RuleFacts {
    /// If not, it is decoration.
    bool matters = false;
    /// Looked for, as opposed to only excluded.
    std::set<ObjectId> sought;
    std::set<ObjectId> made;
    std::set<ObjectId> removed;
    /// Taken from one cell and put in another.
    std::set<ObjectId> relocated;
    /// Given a direction: away from a moving player, towards one, or otherwise.
    std::set<ObjectId> pushed;
    std::set<ObjectId> pulled;
    std::set<ObjectId> moved;
    std::set<ObjectId> stopped;
    /// The rule does nothing but remove what it looks for from every cell.
    bool sweeps = false;
    Commands commands;
};

/// By `RuleId`. `whole` is the outline that the core was made from.
[[nodiscard]] std::vector<RuleFacts> rule_facts(const lanes::Outline& whole,
                                                const decoration::Core& core);

}  // namespace rulewright::puzzlescript
