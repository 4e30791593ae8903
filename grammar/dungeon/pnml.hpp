#pragma once

#include <string>

#include "grammar/dungeon/net.hpp"

namespace rulewright::dungeon {

enum class Dialect {
    PlaceTransition,  ///< the standard grammar of 2009
    Iopt,             ///< the form of IOPT-Tools, which the paper uses
};

/// Goals are marked in a tool-specific element, which other tools skip.
[[nodiscard]] std::string print_pnml(const Net& net, Dialect dialect = Dialect::PlaceTransition);

}  // namespace rulewright::dungeon
