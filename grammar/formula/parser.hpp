#pragma once

#include "grammar/formula/syntax.hpp"

namespace rulewright::formula {

inline constexpr std::size_t max_nodes = 500;

/// The words for each `Counter`.
inline constexpr std::string_view counter_names[counter_count] = {
    "moves", "time", "turns", "straights", "pushes", "score", "since_progress"};

/// Throws `InputError`.
[[nodiscard]] Formula parse(const Source& source);

}  // namespace rulewright::formula
