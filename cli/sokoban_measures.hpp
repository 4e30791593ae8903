#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "generate/sokoban/measures.hpp"

/// How `measure` and `generate sokoban` both show a level's measures.
namespace rulewright::cli {

[[nodiscard]] nlohmann::ordered_json measures_json(LevelId id, const sokoban::MeasuredLevel& level);

[[nodiscard]] std::vector<std::string> measures_row(LevelId id,
                                                    const sokoban::MeasuredLevel& level);

/// The heading, the rows, and what their marks mean.
void print_measures(std::vector<std::vector<std::string>> rows);

}  // namespace rulewright::cli
