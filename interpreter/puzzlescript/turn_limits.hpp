#pragma once

#include <cstddef>

namespace rulewright::puzzlescript {

/// The official engine's limits. Past one, it leaves the group or the rest of the phase, and plays
/// on.
inline constexpr int max_group_passes = 200;
inline constexpr int max_loop_repeats = 200;

/// Our own limits. The official engine would go on for ever with `again` turns or with listing
/// matches.
inline constexpr int max_again_turns = 1000;
inline constexpr std::size_t max_bracket_matches = 1'000'000;
inline constexpr std::size_t max_rule_matches = 10'000'000;

}  // namespace rulewright::puzzlescript
