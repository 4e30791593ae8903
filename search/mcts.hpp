#pragma once

#include "search/method.hpp"

namespace rulewright {

/// Monte Carlo tree search (UCT). It ends at the first win, in the tree or in a random playout.
[[nodiscard]] std::unique_ptr<Method> make_mcts(World& world, std::string_view seed);

}  // namespace rulewright
