#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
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
    bool animated = false;
    PictureOptions picture;
    bool json = false;
};

void read_render_out(RenderRequest& request, const std::string& path) {
    const std::string name = lower_case(path);
    request.out = path;
    request.animated = name.ends_with(".gif");
    if (!request.animated && !name.ends_with(".png")) {
        throw InputError(fmt::format("\"{}\" must end in .png or .gif", path));
    }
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
    Moves moves = request.moves.value_or(Moves{});
    if (request.animated && !request.moves) {
        SolveOptions options{.search = {.threads = request.limits.threads()}, .limits = limits};
        options.search.seed = options.world.seed = request.picture.seed;
        options.limits.time = limits.time.value_or(Seconds(60));
        const Solution solution = solve(*game, level, options);
        if (solution.status != Status::Solved) return render_has_no_solution(solution);
        moves = solution.moves;
    }
    // `--time` is for the search. This only stops rules that never end.
    Budget budget({.time = Seconds(300), .interrupt = limits.interrupt});
    const auto encode = request.animated ? level_gif : level_png;
    write_file(request.out, encode(*game, level, moves, request.picture, budget));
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
    request->limits.add_to(command, "How long to look for a solution (default: 60s)");
    add_json_flag(command, request->json);
    command.examples({"rulewright render games/crates.txt --level 2 --out level.png",
                      "rulewright render games/crates.txt --level 2 --out solution.gif"});
    command.on_run([request] { return run_render(*request); });
}

}  // namespace rulewright::cli
