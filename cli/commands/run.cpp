#include "api/run.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/drawing.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"

namespace rulewright::cli {
namespace {

struct RunRequest {
    GameFlags game;
    api::RunOptions options;
    /// The flag is taken, as by every command that has limits, but one thread does the work.
    unsigned threads = 0;
    bool json = false;
};

void print_event(const Game& game, const api::RunBoard& board, const Event& event) {
    if (event.kind == Event::Kind::TurnEnd) {
        if (&event != &board.events.back()) print_line("  another turn");
        return;
    }
    std::string text = event.kind == Event::Kind::Message ? "message: " + event.text : event.text;
    if (event.rule) {
        const RuleInfo& rule = game.info().rules[index(*event.rule)];
        text = fmt::format("line {}: {}", rule.line,
                           event.kind == Event::Kind::Rule ? rule.text : "gives " + text);
    }
    print_line("  " + printable(text));
    for (const Event::Change& change : event.changes) {
        const Point at = board.board.size.point(change.cell);
        print_line(printable(
            fmt::format("      ({},{}) [{}] -> [{}]", at.x, at.y, change.before, change.after)));
    }
}

/// The board comes after the events that led to it.
void print_board(const Game& game, const api::RunBoard& board, bool is_traced) {
    std::string heading = is_traced ? "start" : "after " + counted(board.moves_played, "move");
    if (is_traced && board.last_move)
        heading = fmt::format("move {} ({})", board.moves_played, format_move(*board.last_move));
    print_line(fmt::format("{}: {}{}", heading, api::outcome_name(board.outcome),
                           board.score ? fmt::format(", score {}", *board.score) : ""));
    for (const Event& event : board.events) print_event(game, board, event);
    print_line(api::board_text(game, board.board, wants_colour(stdout)));
}

Exit run_moves(const RunRequest& request) {
    const api::OpenedGame game = request.game.open();
    api::RunOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_fault = report;
    options.on_board = [&](const api::RunBoard& board) {
        request.json ? print_json(api::json_of(*game.game, board))
                     : print_board(*game.game, board, options.trace || options.explain);
    };
    return api::run(game, options).verdict;
}

}  // namespace

void add_run(const Command& parent) {
    const Command command = parent.subcommand("run", "Play moves on a level and show the board");
    const auto request = std::make_shared<RunRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.level, "The level, counting from 1 (default: 1)");
    command.option(
        "--moves", "LETTERS", "U D L R, A action, W wait, Z undo, S start over",
        [request](const std::string& text) { request->options.moves = parse_moves(text); });
    command.flag("--trace", request->options.trace,
                 "Show the start, and the board after every move");
    command.flag("--explain", request->options.explain,
                 "Trace, and show which rules fired, where, and what changed");
    add_limit_flags(command, request->options.limits, request->threads, "Give up after this long");
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright run games/crates.txt --level 2 --moves RRUL",
                      "rulewright run games/crates.txt --moves RR --explain"});
    command.on_run([request] { return run_moves(*request); });
}

}  // namespace rulewright::cli
