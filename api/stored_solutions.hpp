#pragma once

#include "search/solution_file.hpp"

namespace rulewright::api {

/// The file's solutions of these levels of this game. Throws `InputError` if it has none, or one
/// for a level that the game lacks.
[[nodiscard]] std::vector<StoredSolution> solutions_for(const Source& source, const Game& game,
                                                        const std::string& game_path,
                                                        const std::vector<LevelId>& wanted);

}  // namespace rulewright::api
