#include "api/stored_solutions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/text.hpp"

namespace rulewright::api {

std::vector<StoredSolution> solutions_for(const Source& source, const Game& game,
                                          const std::string& game_path,
                                          const std::vector<LevelId>& wanted) {
    std::vector<StoredSolution> solutions = parse_solutions(source);
    std::erase_if(solutions, [&](const StoredSolution& solution) {
        using std::filesystem::path;
        if (solution.game && path(*solution.game).filename() != path(game_path).filename()) {
            return true;
        }
        if (index(solution.level) >= game.level_count()) {
            source.fail({solution.line, 1}, fmt::format("there is no level {}; the game has {}",
                                                        level_number(solution.level),
                                                        counted(game.level_count(), "level")));
        }
        return std::ranges::find(wanted, solution.level) == wanted.end();
    });
    if (solutions.empty()) source.fail({}, "there is no solution for this game here");
    return solutions;
}

}  // namespace rulewright::api
