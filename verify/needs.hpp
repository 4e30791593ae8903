#pragma once

#include <span>

#include "search/search.hpp"

namespace rulewright {

/// The rules as a row of `Successors::fired`.
[[nodiscard]] OwnedState rule_bits(std::span<const RuleId> rules);

/// Searches for a win in which none of the rules fires. `Unsolvable` proves that every solution
/// uses one of them. The World must track rules. As with `search`, a limit gives `Unknown`, and
/// the moves have not been replayed.
[[nodiscard]] SearchResult search_without_firing(World& world, std::span<const RuleId> rules,
                                                 const SearchOptions& options, Budget& budget);

}  // namespace rulewright
