#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"
#include "evolve/paper/paper.hpp"
#include "evolve/rules/rules.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

struct EvolveRulesRequest {
    EvolveFlags flags;
    LevelFlag levels;
    evolve::RuleOptions options;
    bool paper = false;

    void add_to(const Command& command, const std::string& name, const std::string& level_help) {
        flags.add_to(command, name, Seconds(30));
        levels.add_to(command, level_help);
        command.flag("--from-scratch", options.from_scratch, "Leave out the game's own rules");
        command.list("--lock", "N", "Keep these of the game's rules as they are, counting from 1",
                     numbers_into(options.locked));
        command.flag("--win-conditions", options.win_conditions, "Evolve the win conditions too");
        command.list("--borrow", "OTHER",
                     "Lift mechanics out of these PuzzleScript games, in place of the stock",
                     [this](const std::string& path) {
                         options.borrow.push_back(load_game(path, {.lenient = true}));
                     });
        command.option(
            "--stock", "DIR",
            "A folder of small games to borrow from, or none (default: Rulewright's own)",
            [this](const std::string& text) { options.stock = text == "none" ? "" : text; });
        flags.add_steering_to(command);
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

template <class Evolve>
Exit run_evolve_mechanics(const EvolveRulesRequest& request, Evolve evolver) {
    const std::shared_ptr<const Game> game = request.flags.load();
    evolve::RuleOptions options = request.options;
    if (request.levels.given()) options.levels = request.levels.chosen(*game);
    return request.flags.run(
        [&](const evolve::RunOptions& run) { return evolver(grid_of(*game), options, run); },
        print_evolved_rules);
}

Exit run_evolve_paper(const EvolveRulesRequest& request) {
    const evolve::RuleOptions& given = request.options;
    if (!given.locked.empty() || given.win_conditions || !given.borrow.empty() ||
        request.flags.islands_given() ||
        settings_of(given.weights, given.gates) !=
            settings_of(evolve::variation_weights, evolve::variation_gates)) {
        throw InputError(
            "--paper takes no --lock, --win-conditions, --borrow, --islands, --weight or --gate");
    }
    const std::shared_ptr<const Game> game = request.flags.load();
    if (game->as_puzzlescript() == nullptr)
        throw InputError("--paper works only in PuzzleScript games");
    const evolve::PaperOptions options{.level = request.levels.one(*game)};
    // With --json, standard output is for the designs alone.
    const auto print = request.flags.json() ? note : print_line;
    const auto experiment = [&](evolve::RunOptions run) {
        if (!run.cluster->leads()) return evolve::Evolved{};
        if (!request.flags.count_given()) run.count = SIZE_MAX;
        if (!request.flags.bounded()) run.limits.time.reset();
        run.on_progress = [&](const evolve::Progress& progress) {
            print(fmt::format("generation {}: {}", progress.latest.number,
                              describe_scores(progress.latest.measures)));
        };
        return evolve::evolve_as_paper(*game->as_puzzlescript(), options, run);
    };
    return request.flags.run(experiment, print_evolved_rules);
}

}  // namespace

void add_evolve_rules(const Command& parent) {
    const Command command =
        parent.subcommand("rules", "Evolve variations of a game's rules, for its own levels");
    const auto request = std::make_shared<EvolveRulesRequest>();
    evolve::RuleOptions& options = request->options;
    options = {.weights = evolve::variation_weights, .gates = evolve::variation_gates};
    request->add_to(command, "rules",
                    "The levels to judge on (default: the six quickest to search)");
    add_fitness_flags(command, options.weights, options.gates, {});
    command.flag("--paper", request->paper, "Run Lim and Harrell's algorithm on one level instead");
    command.examples({"rulewright evolve rules games/crates.txt --from-scratch --time 10",
                      "rulewright evolve rules games/crates.txt --lock 1 --out variants",
                      "rulewright evolve rules games/crates.txt --level 1 --paper"});
    command.on_run([request] {
        return request->paper ? run_evolve_paper(*request)
                              : run_evolve_mechanics(*request, evolve::evolve_rules);
    });
}

void add_evolve_game(const Command& parent) {
    const Command command =
        parent.subcommand("game", "Evolve whole games: a mechanic and levels for it");
    const auto request = std::make_shared<EvolveRulesRequest>();
    request->add_to(command, "game",
                    "The levels to grow new ones from (default: the six quickest to search)");
    add_fitness_flags(command, request->options.weights, request->options.gates, {});
    command.examples({"rulewright evolve game games/crates.txt --time 30 --out ideas",
                      "rulewright evolve game games/crates.txt --time 5m --out ideas --resume",
                      "rulewright evolve game games/crates.txt --borrow games/curling.txt",
                      "mpirun -n 4 --bind-to none rulewright evolve game games/crates.txt"});
    command.on_run([request] { return run_evolve_mechanics(*request, evolve::evolve_games); });
}

}  // namespace rulewright::cli
