#include "review/diff.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/side_by_side.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct DiffRequest {
    std::string before;
    std::string after;
    GameFlags games;
    LevelFlag levels;
    LimitFlags limits;
    std::string seed = "0";
    bool json = false;
};

Exit run_diff(const DiffRequest& request) {
    constexpr Seconds default_time{10};
    if (request.before == "-" && request.after == "-")
        throw InputError("only one of OLD and NEW can be standard input");
    const std::shared_ptr<const Game> before = request.games.load(request.before);
    const std::shared_ptr<const Game> after = request.games.load(request.after);
    std::vector<LevelMatch> matches = match_levels(*before, *after);
    if (request.levels.given()) {
        const std::vector<LevelId> chosen = request.levels.chosen(*after);
        std::erase_if(matches, [&](const LevelMatch& match) {
            return !match.after || std::ranges::count(chosen, *match.after) == 0;
        });
    }
    const SideBySide jobs(request.limits, matches.size());
    DiffOptions options{jobs.limits(), request.seed};
    options.limits.time = options.limits.time.value_or(default_time);

    std::vector<LevelDiff> diffs(matches.size());
    std::map<LevelChange, std::size_t> counts;
    ProgressLine progress;
    const Exit exit = jobs.run(
        [&](std::size_t i) {
            if (progress.due()) progress.show(fmt::format("level {} of {}", i + 1, matches.size()));
            diffs[i] = diff_level(*before, *after, matches[i], options);
        },
        [&](std::size_t i) {
            progress.clear();
            request.json ? print_json(diff_json(diffs[i])) : print_line(diff_text(diffs[i]));
            ++counts[diffs[i].change];
            if (diffs[i].change == LevelChange::Broken) return Exit::ProvedNo;
            return diffs[i].change == LevelChange::Unknown ? Exit::Undecided : Exit::Done;
        });
    std::vector<std::string> totals;
    for (const auto& [change, count] : counts)
        totals.push_back(fmt::format("{} {}", count, change_name(change)));
    if (!request.json && matches.size() > 1)
        print_line(fmt::format("\n{}", fmt::join(totals, ", ")));
    return exit;
}

}  // namespace

void add_diff(const Command& parent) {
    const Command command =
        parent.subcommand("diff", "Tell which levels a new version of a game broke or changed");
    const auto request = std::make_shared<DiffRequest>();
    command.argument("OLD", "The earlier version's file, or - for standard input",
                     text_into(request->before));
    command.argument("NEW", "The later version's file", text_into(request->after));
    request->games.add_to(command, false);
    request->levels.add_to(command, "The new version's levels: 3, 2-5 or 1,4 (default: all)");
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: 10)");
    add_seed_flag(command, request->seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright diff games/crates.txt games/evolved/snake.txt"});
    command.on_run([request] { return run_diff(*request); });
}

}  // namespace rulewright::cli
