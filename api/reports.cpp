#include "api/reports.hpp"

#include "interpreter/puzzlescript/game.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {

ReportLevel report_level(const Solution& solution) {
    ReportLevel level{.level = solution.level,
                      .status = std::string(status_name(solution.status)),
                      .tone = solution.status == Status::Unknown ? Tone::Undecided : Tone::Bad};
    if (solution.status == Status::Solved) {
        level.tone = Tone::Good;
        level.plays.push_back({.moves = solution.moves});
    }
    return level;
}

std::string source_to_copy(const Game& game) {
    // A Sokoban collection runs on a PuzzleScript game, but is not written as one.
    const puzzlescript::PuzzleScriptGame* script = game.as_puzzlescript();
    return script == &game ? script->files("game").front().text : "";
}

Limits before_report(Limits run, bool report) {
    constexpr double share_for_work = 0.9;
    if (report && run.time) *run.time *= share_for_work;
    return run;
}

}  // namespace rulewright::api
