#include "api/render.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct RenderRequest {
    GameFlags game;
    api::RenderOptions options;
    bool json = false;
};

Exit run_render(const RenderRequest& request) {
    const api::OpenedGame game = request.game.open();
    api::RenderOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    const api::RenderResult result = api::render(game, options);
    show_notes(result);
    if (request.json) {
        print_json_lines(api::json_lines(result));
    } else if (!result.file.empty()) {
        print_line(
            fmt::format("{}: level {}{}", printable(result.file), level_number(result.level),
                        result.moves.empty() ? "" : ", " + counted(result.moves.size(), "move")));
    }
    return result.verdict;
}

}  // namespace

void add_render(const Command& parent) {
    const Command command =
        parent.subcommand("render", "Draw a level as a PNG, or a solution as a GIF");
    const auto request = std::make_shared<RenderRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.level, "The level to draw (default: 1)");
    command.option("--out", "FILE", "The picture to write, ending in .png or .gif",
                   [request](const std::string& path) {
                       request->options.kind = api::picture_kind_for(path);
                       request->options.out = path;
                   });
    command.require("--out");
    command.option(
        "--moves", "MOVES", "Play these (default: none for a PNG, a solution for a GIF)",
        [request](const std::string& text) { request->options.moves = parse_moves(text); });
    command.option("--scale", "N", "Pixels for each pixel of a sprite (default: to suit the level)",
                   count_into(request->options.scale, api::scale_range));
    add_seed_flag(command, request->options.seed);
    add_limit_flags(command, request->options.limits, request->options.threads,
                    "Time to find a solution and draw it (default: 60s and 5m)");
    add_json_flag(command, request->json);
    command.examples({"rulewright render games/crates.txt --level 2 --out level.png",
                      "rulewright render games/crates.txt --level 2 --out solution.gif"});
    command.on_run([request] { return run_render(*request); });
}

}  // namespace rulewright::cli
