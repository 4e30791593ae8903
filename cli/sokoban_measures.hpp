#pragma once

#include <string>
#include <vector>

#include "api/measure.hpp"

/// How `measure` and `generate sokoban` both show a level's measures.
namespace rulewright::cli {

[[nodiscard]] std::vector<std::string> measures_row(LevelId id,
                                                    const sokoban::MeasuredLevel& level);

/// The heading, the rows, and what their marks mean.
void print_measures(std::vector<std::vector<std::string>> rows,
                    const std::vector<std::string>& more_headings = {});

}  // namespace rulewright::cli
