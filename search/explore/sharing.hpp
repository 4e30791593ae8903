#pragma once

#include "interpreter/grid.hpp"
#include "search/explore/bits.hpp"
#include "search/state_store.hpp"

namespace rulewright::explore {

/// Ranking every state in every order would take longer than finding it. So a state goes to the
/// order that led to it, and one time in four to the others, which passes on any large group of
/// good states. The choice looks random, but is the same in every run.
[[nodiscard]] inline bool is_shared(StateId id) {
    return mix(mix(0, index(id)), 0) % 4 == 0;
}

}  // namespace rulewright::explore
