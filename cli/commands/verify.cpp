#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/commands/verify_output.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/restriction_flags.hpp"
#include "cli/values.hpp"
#include "grammar/formula/parser.hpp"
#include "search/machine.hpp"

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
    std::optional<std::string> report;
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
        const auto at_once = static_cast<unsigned>(
            std::clamp<std::size_t>(levels_.size(), 1, request_.limits.threads()));
        VerifyOptions options = request_.options;
        options.restrictions = request_.player.restrictions();
        options.limits = request_.limits.limits();
        *options.limits.memory /= at_once;
        run_parallel(levels_.size(), at_once, [&](std::size_t job) { verify_job(job, options); });
        progress_.clear();

        Exit exit = Exit::Done;
        ReportEntry entry{.game = game_, .seed = options.seed};
        for (const auto& answer : answers_) {
            if (!answer) continue;
            if (answer->page.tone == Tone::Bad) exit = worse(exit, Exit::ProvedNo);
            if (answer->page.tone == Tone::Undecided) exit = worse(exit, Exit::Undecided);
            entry.levels.push_back(answer->page);
        }
        if (request_.report) {
            write_file(
                *request_.report,
                report_html(
                    {.title = "Verification of " + request_.game.path(),
                     .summary = formula_ ? formula_->source.name + " " + formula_->source.text : "",
                     .entries = {entry}}));
        }
        return *options.limits.interrupt ? Exit::Interrupted : exit;
    }

private:
    void verify_job(std::size_t job, VerifyOptions options) {
        if (*options.limits.interrupt) return;
        options.on_progress = [&](std::uint64_t states) {
            if (!progress_.due()) return;
            progress_.show(
                fmt::format("level {}: {}", level_number(levels_[job]), counted(states, "state")));
        };
        VerifyAnswer answer = answer_for(levels_[job], options);
        const std::scoped_lock lock(printing_);
        answers_[job] = std::move(answer);
        for (; printed_ < answers_.size() && answers_[printed_]; ++printed_) {
            progress_.clear();
            request_.json ? print_json(answers_[printed_]->json)
                          : print_line(answers_[printed_]->text);
        }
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
    std::vector<std::optional<VerifyAnswer>> answers_;
    std::mutex printing_;
    std::size_t printed_ = 0;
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
    command.flag("--reduce", request->options.reduce,
                 "Leave out of states what cannot affect the outcome, such as coins");
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: no limit)");
    command.option("--report", "FILE",
                   "Also write an HTML page, with a map of where players get stuck",
                   text_into(request->report));
    add_engine_flag(command, request->options.engine);
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright verify games/crates.txt --level 1",
         "rulewright verify games/crates.txt --ltl 'G (win -> pushes >= 3)'",
         "rulewright verify games/crates.txt --exists 'F win && G since_progress <= 20'"});
    command.on_run([request] { return VerifyRun(*request).run(); });
}

}  // namespace rulewright::cli
