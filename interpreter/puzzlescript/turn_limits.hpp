#pragma once

#include <cstddef>

namespace rulewright::puzzlescript {

/// The official engine's own: it leaves a group, or the rest of a phase, and plays on.
inline constexpr int max_group_passes = 200;
inline constexpr int max_loop_repeats = 200;

/// Ours. The official engine would run `again` turns, or list matches, for ever.
inline constexpr int max_again_turns = 1000;
inline constexpr std::size_t max_bracket_matches = 1'000'000;
inline constexpr std::size_t max_rule_matches = 10'000'000;

}  // namespace rulewright::puzzlescript
