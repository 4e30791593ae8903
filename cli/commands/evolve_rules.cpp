#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"
#include "evolve/paper/paper.hpp"
#include "evolve/rules/rules.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

using puzzlescript::PuzzleScriptGame;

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
                     [this](const std::string& text) {
                         std::istringstream numbers(text + ',');
                         for (std::string number; std::getline(numbers, number, ',');) {
                             options.locked.push_back(
                                 make_id<RuleId>(parse_count(number, 1, UINT32_MAX) - 1));
                         }
                     });
        command.flag("--win-conditions", options.win_conditions, "Evolve the win conditions too");
    }

    [[nodiscard]] std::shared_ptr<const PuzzleScriptGame> load() const {
        const std::shared_ptr<const Game> loaded = flags.load();
        for (std::size_t level = 0; level < loaded->level_count(); ++level)
            loaded->require_playable(make_id<LevelId>(level));
        auto game = std::dynamic_pointer_cast<const PuzzleScriptGame>(loaded);
        if (!game) throw InputError("rules evolve only in PuzzleScript games; try `evolve levels`");
        return game;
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
        if (rule.is_in_force()) print_row("", "  " + rule.sentence);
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
    const auto game = request.load();
    evolve::RuleOptions options = request.options;
    if (request.levels.given()) options.levels = request.levels.chosen(*game);
    return request.flags.run(
        [&](const evolve::RunOptions& run) { return evolver(*game, options, run); },
        print_evolved_rules);
}

Exit run_evolve_paper(const EvolveRulesRequest& request) {
    const evolve::RuleOptions& given = request.options;
    if (!given.locked.empty() || given.win_conditions || request.flags.islands_given() ||
        settings_of(given.weights, given.gates) !=
            settings_of(evolve::variation_weights, evolve::variation_gates)) {
        throw InputError(
            "--paper takes no --lock, --win-conditions, --islands, --weight or --gate");
    }
    const auto game = request.load();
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
        return evolve::evolve_as_paper(*game, options, run);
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
    request->add_to(command, "rules", "The levels to judge on (default: the six smallest)");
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
    request->add_to(command, "game", "The levels to take pieces from (default: the six smallest)");
    add_fitness_flags(command, request->options.weights, request->options.gates,
                      {"difficulty", "use", "choices", "traps", "clutter", "brevity", "moves",
                       "random", "levels", "rules"});
    command.examples({"rulewright evolve game games/crates.txt --time 30 --out ideas",
                      "rulewright evolve game games/crates.txt --time 5m --out ideas --resume",
                      "mpirun -n 4 rulewright evolve game games/crates.txt --generations 200"});
    command.on_run([request] { return run_evolve_mechanics(*request, evolve::evolve_games); });
}

}  // namespace rulewright::cli
