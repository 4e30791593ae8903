#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "interpreter/anatomy.hpp"
#include "interpreter/game_info.hpp"

namespace rulewright {

/// Lines for people to read, under the headings mechanics, decoration, roles and habits.
[[nodiscard]] std::vector<std::string> describe(const Anatomy& anatomy, const GameInfo& info);

/// The same, with objects by name and rules by line.
[[nodiscard]] nlohmann::ordered_json anatomy_json(const Anatomy& anatomy, const GameInfo& info);

}  // namespace rulewright
