#include "api/measure.hpp"

#include <nlohmann/json.hpp>

#include "api/json_lines.hpp"
#include "api/side_by_side.hpp"

namespace rulewright::api {

MeasureResult measure(const OpenedGame& game, const MeasureOptions& options) {
    constexpr Seconds default_time{10};
    require_seed(options.seed);
    const std::vector<LevelId> levels = options.levels.chosen(game.usable());
    const SideBySide team(levels.size(), options.limits, options.threads, default_time);
    std::vector<Measurement> measured(levels.size());
    MeasureResult result;
    team.run(
        result, options.on_fault,
        [&](std::size_t job) {
            if (options.on_progress) options.on_progress(job + 1, levels.size());
            measured[job] = measure_level(
                *game.game, levels[job],
                {.limits = team.limits(), .seed = options.seed, .count_pushes = true});
        },
        [&](std::size_t job) {
            const Measurement& level = result.levels.emplace_back(std::move(measured[job]));
            if (options.on_level) options.on_level(level);
            return verdict_of(level.solution.status);
        });
    return result;
}

Json json_of(const Measurement& level) {
    return measurement_json(level);
}

std::vector<Json> json_lines(const MeasureResult& result) {
    return json_line_each(result.levels, json_of);
}

}  // namespace rulewright::api
