#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

template <class Options>
struct EvolveRulesRequest {
    EvolveFlags flags;
    Options options;

    void add_to(const Command& command, const std::string& name, const std::string& level_help) {
        api::RuleChanges& rules = options.rules;
        flags.add_to(command, options.run, name, api::default_rules_time);
        add_level_flag(command, options.levels, level_help);
        command.flag("--from-scratch", rules.from_scratch, "Leave out the game's own rules");
        command.list("--lock", "N", "Keep these of the game's rules as they are, counting from 1",
                     numbers_into(rules.lock));
        command.flag("--win-conditions", rules.win_conditions, "Evolve the win conditions too");
        command.list(
            "--borrow", "OTHER",
            "Lift mechanics out of these PuzzleScript games, in place of the stock",
            [&rules](const std::string& path) { rules.borrow.push_back(api::open_lender(path)); });
        command.option(
            "--stock", "DIR",
            "A folder of small games to borrow from, or none (default: Rulewright's own)",
            [&rules](const std::string& text) { rules.stock = text == "none" ? "" : text; });
        flags.add_steering_to(command);
        add_scoring_flags(command, options.scoring);
    }
};

void print_evolved_rules(const evolve::Result& result) {
    // In a game of many rules, those that are kept would bury the news.
    constexpr std::ptrdiff_t most_kept_shown = 4;
    const auto kept =
        std::ranges::count(result.rules, evolve::Standing::Kept, &evolve::ExplainedRule::standing);
    const auto print_row = [](std::string_view label, const std::string& text) {
        print_line(printable(fmt::format("  {:8} {}", label, text)));
    };
    if (kept > most_kept_shown) print_row("kept", fmt::format("{} rules and win conditions", kept));
    for (const evolve::ExplainedRule& rule : result.rules) {
        if (rule.standing == evolve::Standing::Kept && kept > most_kept_shown) continue;
        print_row(name_of(rule.standing), rule.text);
        if (rule.is_in_force() && !rule.sentence.empty()) print_row("", "  " + rule.sentence);
        if (!rule.origin.empty()) print_row("", "  (" + rule.origin + ')');
    }
    std::string lengths;
    for (const evolve::DesignLevel& level : result.design.levels) {
        lengths += fmt::format("{}{}", lengths.empty() ? "" : ", ", level.solution.size());
    }
    print_row("kind", result.design.niche);
    print_row("moves", lengths);
}

Exit run_evolve_rules(EvolveRulesRequest<api::EvolveRulesOptions>& request) {
    if (request.options.paper) {
        // With --json, standard output is for the designs alone.
        const auto print = request.flags.json() ? note : print_line;
        request.options.run.on_progress = [print](const evolve::Progress& progress) {
            print(fmt::format("generation {}: {}", progress.latest.number,
                              api::describe_scores(progress.latest.measures)));
        };
    }
    return request.flags.run(
        [&](const api::OpenedGame& game) { return api::evolve_rules(game, request.options); },
        print_evolved_rules);
}

}  // namespace

void add_evolve_rules(const Command& parent) {
    const Command command =
        parent.subcommand("rules", "Evolve variations of a game's rules, for its own levels");
    const auto request = std::make_shared<EvolveRulesRequest<api::EvolveRulesOptions>>();
    request->add_to(command, "rules",
                    "The levels to judge on (default: the six quickest to search)");
    command.flag("--paper", request->options.paper,
                 "Run Lim and Harrell's algorithm on one level instead");
    command.examples({"rulewright evolve rules games/crates.txt --from-scratch --time 10",
                      "rulewright evolve rules games/crates.txt --lock 1 --out variants",
                      "rulewright evolve rules games/crates.txt --level 1 --paper"});
    command.on_run([request] { return run_evolve_rules(*request); });
}

void add_evolve_game(const Command& parent) {
    const Command command =
        parent.subcommand("game", "Evolve whole games: a mechanic and levels for it");
    const auto request = std::make_shared<EvolveRulesRequest<api::EvolveGameOptions>>();
    request->add_to(command, "game",
                    "The levels to grow new ones from (default: the six quickest to search)");
    command.examples({"rulewright evolve game games/crates.txt --time 30 --out ideas",
                      "rulewright evolve game games/crates.txt --time 5m --out ideas --resume",
                      "rulewright evolve game games/crates.txt --borrow games/curling.txt",
                      "mpirun -n 4 --bind-to none rulewright evolve game games/crates.txt"});
    command.on_run([request] {
        return request->flags.run(
            [&](const api::OpenedGame& game) { return api::evolve_game(game, request->options); },
            print_evolved_rules);
    });
}

}  // namespace rulewright::cli
