#include "api/verify.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/move_lines.hpp"
#include "cli/out_flag.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct VerifyRequest {
    GameFlags game;
    api::VerifyOptions options;
    /// What the later of `--reduce` and `--no-reduce` says.
    bool reduce = false;
    ReportFlag report;
    bool json = false;
};

std::string verify_play_text(const ReportPlay& play, const Finding& finding) {
    const std::span moves(play.moves);
    const std::size_t stem = play.loop_from.value_or(moves.size());
    std::string text =
        stem > 0 ? fmt::format("{} ({})", format_moves(moves.first(stem)), counted(stem, "move"))
                 : "no moves";
    if (play.loop_from)
        text = (stem > 0 ? text + ", then " : "") + format_moves(moves.subspan(stem)) + " for ever";
    return text + numbered_move_lines(moves, finding.move_info, "    ");
}

std::string verification_text(const ReportLevel& page, const Finding& finding) {
    std::string text = fmt::format("level {}: {}", level_number(page.level), page.status);
    const auto add_row = [&](const std::string& name, const std::string& value) {
        text += fmt::format("\n  {:<29}{}", lower_case(name), value);
    };
    for (const ReportFact& fact : page.facts) add_row(fact.name, printable(fact.value));
    for (const ReportPlay& play : page.plays) add_row(play.label, verify_play_text(play, finding));
    return text;
}

Exit run_verify(const VerifyRequest& request) {
    const api::OpenedGame game = request.game.open();
    ProgressLine progress;
    api::VerifyOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_fault = progress.fault_reporter();
    options.on_progress = [&](LevelId level, std::uint64_t states) {
        if (progress.due())
            progress.show(
                fmt::format("level {}: {}", level_number(level), counted(states, "state")));
    };
    options.on_level = [&](const api::VerifiedLevel& level) {
        progress.clear();
        request.json ? print_json(api::json_of(level))
                     : print_line(verification_text(level.summary, level.finding()));
    };
    const api::VerifyResult result = api::verify(game, options);
    progress.clear();
    request.report.write(result);
    return result.verdict;
}

}  // namespace

void add_verify(const Command& parent) {
    const Command command = parent.subcommand(
        "verify", "Find each level's dead ends, or check a formula about its plays");
    const auto request = std::make_shared<VerifyRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.levels, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--ltl", "FORMULA", "Check that a temporal formula is true of every play",
                   text_into(request->options.ltl));
    command.option("--exists", "FORMULA", "Check that it is true of some play",
                   text_into(request->options.exists));
    add_restriction_flags(command, request->options.restrictions);
    add_reduce_flags(command, request->reduce);
    add_limit_flags(command, request->options.limits, request->options.threads,
                    "Time for each level: 10, 250ms or 5m (default: no limit)");
    request->report.add_to(command, request->options.report,
                           "Also write an HTML page, with a map of where players get stuck");
    add_engine_flag(command, request->options.engine);
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright verify games/crates.txt --level 1",
         "rulewright verify games/crates.txt --ltl 'G (win -> pushes >= 3)'",
         "rulewright verify games/crates.txt --exists 'F win && G since_progress <= 20'"});
    command.on_run([request, command] {
        if (request->reduce || command.given().contains("--no-reduce"))
            request->options.reduce = request->reduce;
        return run_verify(*request);
    });
}

}  // namespace rulewright::cli
