#include "api/replay.hpp"

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/json_lines.hpp"
#include "api/side_by_side.hpp"
#include "api/stored_solutions.hpp"
#include "search/replay.hpp"

namespace rulewright::api {

ReplayResult replay(const OpenedGame& game, const Source& solutions, const ReplayOptions& options) {
    require_seed(options.seed);
    const Limits limits = checked_limits(options.limits);
    const Game& usable = game.usable();
    ReplayResult result;
    for (const StoredSolution& stored :
         solutions_for(solutions, usable, game.name, options.levels.chosen(usable))) {
        Budget budget(limits);
        Replay replayed;
        try {
            replayed = rulewright::replay(usable, stored.level, stored.moves,
                                          stored.seed.value_or(options.seed), budget);
        } catch (const FaultyLevel& fault) {
            add_fault(result, fault.diagnostics(), options.on_fault);
            continue;
        } catch (const InputError& error) {
            solutions.fail({stored.line, 1}, error.what());
        }
        if (!replayed.won) result.verdict = worse(result.verdict, Verdict::ProvedNo);
        result.levels.push_back({stored.level, stored.moves, replayed.won, replayed.refusal});
        if (options.on_level) options.on_level(result.levels.back());
    }
    return result;
}

Json json_of(const ReplayedLevel& level) {
    Json line{{"level", level_number(level.level)}, {"won", level.won}};
    if (level.refusal) line["refusal"] = *level.refusal;
    return line;
}

std::vector<Json> json_lines(const ReplayResult& result) {
    return json_line_each(result.levels, json_of);
}

}  // namespace rulewright::api
