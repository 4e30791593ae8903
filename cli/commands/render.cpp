#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/results.hpp"
#include "cli/values.hpp"
#include "grammar/text.hpp"
#include "render/picture.hpp"
#include "search/solve.hpp"

namespace rulewright::cli {
namespace {

struct RenderRequest {
    GameFlags game;
    LevelFlag level;
    LimitFlags limits;
    std::optional<Moves> moves;
    std::string out;
    OutputKind kind = OutputKind::Png;
    PictureOptions picture;
    bool json = false;
};

void read_render_out(RenderRequest& request, const std::string& path) {
    const std::string name = lower_case(path);
    request.out = path;
    request.kind = name.ends_with(".gif") ? OutputKind::Gif : OutputKind::Png;
    if (!name.ends_with(".gif") && !name.ends_with(".png")) {
        throw InputError(fmt::format("\"{}\" must end in .png or .gif", path));
    }
    require_replaceable(path, request.kind);
}

Exit render_has_no_solution(const Solution& solution) {
    const bool proved = solution.status == Status::Unsolvable;
    const Limit limit = solution.limit.value_or(Limit::Incomplete);
    note(fmt::format("nothing written: level {} {}; --moves gives the moves to show",
                     level_number(solution.level),
                     proved ? "cannot be won" : "was not solved, as " + describe_limit(limit)));
    return proved ? Exit::ProvedNo : exit_of(limit);
}

Exit run_render(const RenderRequest& request) {
    const auto game = request.game.load();
    const LevelId level = request.level.one(*game);
    const Limits limits = request.limits.limits();
    // Even without `--time`, rules that never end must be stopped.
    constexpr Seconds default_search_time(60);
    constexpr Seconds default_time(360);
    // A search may spend all its time on shortening a solution, so it cannot have all of ours.
    constexpr double share_for_search = 0.8;
    Budget budget({.time = limits.time.value_or(default_time),
                   .memory = limits.memory,
                   .interrupt = limits.interrupt});
    const bool animated = request.kind == OutputKind::Gif;
    Moves moves = request.moves.value_or(Moves{});
    if (animated && !request.moves) {
        SolveOptions options{.search = {.threads = request.limits.threads()}, .limits = limits};
        options.search.seed = options.world.seed = request.picture.seed;
        options.limits.time = limits.time ? *limits.time * share_for_search : default_search_time;
        const Solution solution = solve(*game, level, options);
        if (solution.status != Status::Solved) return render_has_no_solution(solution);
        moves = solution.moves;
    }
    const auto encode = animated ? level_gif : level_png;
    save_output(request.out, request.kind, encode(*game, level, moves, request.picture, budget));
    if (request.json) {
        print_json({{"file", request.out},
                    {"level", level_number(level)},
                    {"moves", format_moves(moves)}});
    } else {
        print_line(fmt::format("{}: level {}{}", printable(request.out), level_number(level),
                               moves.empty() ? "" : ", " + counted(moves.size(), "move")));
    }
    return Exit::Done;
}

}  // namespace

void add_render(const Command& parent) {
    const Command command =
        parent.subcommand("render", "Draw a level as a PNG, or a solution as a GIF");
    const auto request = std::make_shared<RenderRequest>();
    request->game.add_to(command);
    request->level.add_to(command, "The level to draw (default: 1)");
    command.option("--out", "FILE", "The picture to write, ending in .png or .gif",
                   [request](const std::string& path) { read_render_out(*request, path); });
    command.require("--out");
    command.option("--moves", "MOVES", "Play these (default: none for a PNG, a solution for a GIF)",
                   [request](const std::string& text) { request->moves = parse_moves(text); });
    command.option("--scale", "N", "Pixels for each pixel of a sprite (default: to suit the level)",
                   [request](const std::string& text) {
                       request->picture.scale = static_cast<int>(parse_count(text, 1, 100));
                   });
    add_seed_flag(command, request->picture.seed);
    request->limits.add_to(command, "Time to find a solution and draw it (default: 60s and 5m)");
    add_json_flag(command, request->json);
    command.examples({"rulewright render games/crates.txt --level 2 --out level.png",
                      "rulewright render games/crates.txt --level 2 --out solution.gif"});
    command.on_run([request] { return run_render(*request); });
}

}  // namespace rulewright::cli
