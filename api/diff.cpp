#include "api/diff.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "api/json_lines.hpp"
#include "api/side_by_side.hpp"

namespace rulewright::api {

DiffResult diff(const OpenedGame& before, const OpenedGame& after, const DiffOptions& options) {
    constexpr Seconds default_time{10};
    require_seed(options.seed);
    std::vector<LevelMatch> matches = match_levels(before.usable(), after.usable());
    if (!options.levels.empty()) {
        const std::vector<LevelId> chosen = options.levels.chosen(*after.game);
        std::erase_if(matches, [&](const LevelMatch& match) {
            return !match.after || std::ranges::count(chosen, *match.after) == 0;
        });
    }
    const SideBySide team(matches.size(), options.limits, options.threads, default_time);
    std::vector<LevelDiff> diffs(matches.size());
    DiffResult result;
    result.matched = matches.size();
    team.run(
        result, options.on_fault,
        [&](std::size_t job) {
            if (options.on_progress) options.on_progress(job + 1, matches.size());
            diffs[job] =
                diff_level(*before.game, *after.game, matches[job], {team.limits(), options.seed});
        },
        [&](std::size_t job) {
            const LevelDiff& level = result.levels.emplace_back(std::move(diffs[job]));
            if (options.on_level) options.on_level(level);
            if (level.change == LevelChange::Broken) return Verdict::ProvedNo;
            return level.change == LevelChange::Unknown ? Verdict::Undecided : Verdict::Done;
        });
    return result;
}

std::string summary_of(const DiffResult& result) {
    std::map<LevelChange, std::size_t> counts;
    for (const LevelDiff& level : result.levels) ++counts[level.change];
    std::vector<std::string> totals;
    for (const auto& [change, count] : counts)
        totals.push_back(fmt::format("{} {}", count, change_name(change)));
    return fmt::format("{}", fmt::join(totals, ", "));
}

Json json_of(const LevelDiff& level) {
    return diff_json(level);
}

std::vector<Json> json_lines(const DiffResult& result) {
    return json_line_each(result.levels, json_of);
}

}  // namespace rulewright::api
