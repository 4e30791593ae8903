#include "api/render.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/files.hpp"
#include "api/text.hpp"
#include "render/picture.hpp"
#include "search/solve.hpp"

namespace rulewright::api {
namespace {

OutputKind output_kind(PictureKind kind) {
    return kind == PictureKind::Gif ? OutputKind::Gif : OutputKind::Png;
}

Solution solution_to_show(const Game& game, LevelId level, const RenderOptions& options) {
    constexpr Seconds default_time(60);
    // A search may spend all its time on shortening a solution, so it cannot have all of ours.
    constexpr double share_for_search = 0.8;
    rulewright::SolveOptions solving{.search = {.threads = checked_threads(options.threads)},
                                     .limits = checked_limits(options.limits, default_time)};
    solving.search.seed = solving.world.seed = options.seed;
    if (options.limits.time) *solving.limits.time *= share_for_search;
    return rulewright::solve(game, level, solving);
}

void explain_missing_picture(const Solution& solution, RenderResult& result) {
    const bool proved = solution.status == Status::Unsolvable;
    const Limit limit = solution.limit.value_or(Limit::Incomplete);
    result.notes.push_back(
        fmt::format("nothing written: level {} {}; --moves gives the moves to show",
                    level_number(solution.level),
                    proved ? "cannot be won" : "was not solved, as " + describe_limit(limit)));
    result.verdict = proved ? Verdict::ProvedNo : verdict_of(limit);
}

}  // namespace

PictureKind picture_kind_for(const std::filesystem::path& path) {
    const std::string name = lower_case(path.string());
    if (!name.ends_with(".gif") && !name.ends_with(".png")) {
        throw InputError(fmt::format("\"{}\" must end in .png or .gif", path.string()));
    }
    const PictureKind kind = name.ends_with(".gif") ? PictureKind::Gif : PictureKind::Png;
    require_replaceable(path, output_kind(kind));
    return kind;
}

RenderResult render(const OpenedGame& game, const RenderOptions& options) {
    // Even if no time is given, rules that never end must be stopped.
    constexpr Seconds default_time(360);
    require_seed(options.seed);
    if (options.scale)
        require_within("the scale", static_cast<std::uint64_t>(std::max(*options.scale, 0)),
                       scale_range);
    const PictureKind kind = options.out ? picture_kind_for(*options.out) : options.kind;
    RenderResult result;
    result.level = options.level.one(game.usable());
    const Limits limits = checked_limits(options.limits, default_time);
    Budget budget({.time = limits.time, .memory = limits.memory, .interrupt = limits.interrupt});
    result.moves = options.moves.value_or(Moves{});
    if (kind == PictureKind::Gif && !options.moves) {
        const Solution solution = solution_to_show(*game.game, result.level, options);
        if (solution.status != Status::Solved) {
            explain_missing_picture(solution, result);
            return result;
        }
        result.moves = solution.moves;
    }
    const auto encode = kind == PictureKind::Gif ? level_gif : level_png;
    result.picture =
        encode(*game.game, result.level, result.moves, {options.scale, options.seed}, budget);
    if (!options.out) return result;
    result.file = options.out->string();
    if (const auto kept = save_output(*options.out, output_kind(kind), result.picture))
        result.notes.push_back(*kept);
    return result;
}

std::vector<Json> json_lines(const RenderResult& result) {
    if (result.picture.empty()) return {};
    return std::vector<Json>(1, Json{{"file", result.file},
                                     {"level", level_number(result.level)},
                                     {"moves", format_moves(result.moves)}});
}

}  // namespace rulewright::api
