#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/restriction_flags.hpp"
#include "cli/results.hpp"
#include "cli/side_by_side.hpp"
#include "cli/values.hpp"
#include "cli/verify/output.hpp"
#include "grammar/formula/parser.hpp"

namespace rulewright::cli {
namespace {

struct VerifyRequest {
    GameFlags game;
    LevelFlag levels;
    LimitFlags limits;
    RestrictionFlags player;
    VerifyOptions options;
    std::optional<std::string> ltl;
    std::optional<std::string> exists;
    ReportFlag report;
    bool json = false;
};

struct VerifyAnswer {
    ReportLevel page;
    std::string text;
    nlohmann::ordered_json json;
};

std::optional<formula::Formula> verify_formula(const VerifyRequest& request) {
    if (!request.ltl && !request.exists) return std::nullopt;
    if (request.ltl && request.exists) throw InputError("give either --ltl or --exists, not both");
    if (request.options.reduce)
        throw InputError("--reduce leaves out what a formula may ask about");
    return formula::parse(request.ltl ? decode_source("--ltl", *request.ltl)
                                      : decode_source("--exists", *request.exists));
}

/// Verifies levels side by side and prints them in order.
class VerifyRun {
public:
    explicit VerifyRun(const VerifyRequest& request)
        : request_(request),
          formula_(verify_formula(request)),
          game_(request.game.load()),
          levels_(request.levels.chosen(*game_)),
          answers_(levels_.size()) {}

    Exit run() {
        const SideBySide jobs(request_.limits, levels_.size());
        VerifyOptions options = request_.options;
        options.restrictions = request_.player.restrictions();
        options.limits = jobs.limits();
        const Exit exit = jobs.run([&](std::size_t job) { verify_job(job, options); },
                                   [&](std::size_t job) { return show(answers_[job]); });
        progress_.clear();
        if (request_.report.given()) request_.report.write(report_html(whole_report()));
        return exit;
    }

private:
    void verify_job(std::size_t job, VerifyOptions options) {
        options.on_progress = [&](std::uint64_t states) {
            if (!progress_.due()) return;
            progress_.show(
                fmt::format("level {}: {}", level_number(levels_[job]), counted(states, "state")));
        };
        answers_[job] = answer_for(levels_[job], options);
    }

    Exit show(const VerifyAnswer& answer) {
        progress_.clear();
        request_.json ? print_json(answer.json) : print_line(answer.text);
        shown_.push_back(answer.page);
        if (answer.page.tone == Tone::Bad) return Exit::ProvedNo;
        return answer.page.tone == Tone::Undecided ? Exit::Undecided : Exit::Done;
    }

    [[nodiscard]] Report whole_report() const {
        return {.title = "Verification of " + request_.game.path(),
                .summary = formula_ ? formula_->source.name + " " + formula_->source.text : "",
                .entries = {{.game = game_,
                             .source = source_to_copy(*game_),
                             .seed = request_.options.seed,
                             .levels = shown_}}};
    }

    [[nodiscard]] VerifyAnswer answer_for(LevelId level, const VerifyOptions& options) const {
        if (formula_) {
            const Plays plays = request_.ltl ? Plays::Every : Plays::Some;
            const FormulaResult result = check_formula(game_, level, *formula_, plays, options);
            const ReportLevel page = page_of(result, plays);
            return {page, text_of(page, result), json_of(result)};
        }
        const Verification result = verify(game_, level, options);
        const ReportLevel page = page_of(result, game_->info());
        return {page, text_of(page, result), json_of(result, game_->info())};
    }

    const VerifyRequest& request_;
    std::optional<formula::Formula> formula_;
    std::shared_ptr<const Game> game_;
    std::vector<LevelId> levels_;
    std::vector<VerifyAnswer> answers_;
    std::vector<ReportLevel> shown_;
    ProgressLine progress_;
};

}  // namespace

void add_verify(const Command& parent) {
    const Command command = parent.subcommand(
        "verify", "Find each level's dead ends, or check a formula about its plays");
    const auto request = std::make_shared<VerifyRequest>();
    request->game.add_to(command);
    request->levels.add_to(command, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--ltl", "FORMULA", "Check that a temporal formula is true of every play",
                   text_into(request->ltl));
    command.option("--exists", "FORMULA", "Check that it is true of some play",
                   text_into(request->exists));
    request->player.add_to(command);
    add_reduce_flags(command, request->options.reduce);
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: no limit)");
    request->report.add_to(command,
                           "Also write an HTML page, with a map of where players get stuck");
    add_engine_flag(command, request->options.engine);
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright verify games/crates.txt --level 1",
         "rulewright verify games/crates.txt --ltl 'G (win -> pushes >= 3)'",
         "rulewright verify games/crates.txt --exists 'F win && G since_progress <= 20'"});
    command.on_run([request, command] {
        request->options.keep_decoration = command.given().contains("--no-reduce");
        return VerifyRun(*request).run();
    });
}

}  // namespace rulewright::cli
