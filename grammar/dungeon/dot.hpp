#pragma once

#include <string>

#include "grammar/dungeon/net.hpp"

/// Drawings for Graphviz.
namespace rulewright::dungeon {

[[nodiscard]] std::string print_dot(const Map& map);
[[nodiscard]] std::string print_dot(const Net& net);

}  // namespace rulewright::dungeon
