#include <fmt/core.h>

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
        add_fitness_flags(command, options.weights, options.gates, {});
    }

    [[nodiscard]] std::shared_ptr<const PuzzleScriptGame> load() const {
        auto game = std::dynamic_pointer_cast<const PuzzleScriptGame>(flags.load());
        if (!game) throw InputError("rules evolve only in PuzzleScript games; try `evolve levels`");
        return game;
    }
};

void print_evolved_rules(const evolve::Result& result) {
    for (const auto& [text, sentence] : result.rules) {
        print_line("  " + printable(text));
        print_line("      " + printable(sentence));
    }
    std::string lengths;
    for (const evolve::DesignLevel& level : result.design.levels) {
        lengths += fmt::format("{}{}", lengths.empty() ? "" : ", ", level.solution.size());
    }
    print_line(printable(fmt::format("  {}; solved in {} moves", result.design.niche, lengths)));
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

Exit run_evolve_paper(const EvolveRulesRequest& request, const evolve::Gates& default_gates) {
    const evolve::RuleOptions& given = request.options;
    if (!given.locked.empty() || given.win_conditions || request.flags.islands_given() ||
        settings_of(given.weights, given.gates) != settings_of({}, default_gates)) {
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
    static constexpr evolve::Gates gates{.levels = 2};
    const Command command =
        parent.subcommand("rules", "Evolve new mechanics for a game's own levels");
    const auto request = std::make_shared<EvolveRulesRequest>();
    request->options.gates = gates;
    request->add_to(command, "rules", "The levels to judge on (default: the six smallest)");
    command.flag("--paper", request->paper, "Run Lim and Harrell's algorithm on one level instead");
    command.examples({"rulewright evolve rules games/crates.txt --from-scratch --time 10",
                      "rulewright evolve rules games/crates.txt --lock 1 --out variants",
                      "rulewright evolve rules games/crates.txt --level 1 --paper"});
    command.on_run([request] {
        return request->paper ? run_evolve_paper(*request, gates)
                              : run_evolve_mechanics(*request, evolve::evolve_rules);
    });
}

void add_evolve_game(const Command& parent) {
    const Command command =
        parent.subcommand("game", "Evolve whole games: a mechanic and levels for it");
    const auto request = std::make_shared<EvolveRulesRequest>();
    request->add_to(command, "game", "The levels to take pieces from (default: the six smallest)");
    command.examples({"rulewright evolve game games/crates.txt --time 30 --out ideas",
                      "rulewright evolve game games/crates.txt --time 5m --out ideas --resume",
                      "mpirun -n 4 rulewright evolve game games/crates.txt --generations 200"});
    command.on_run([request] { return run_evolve_mechanics(*request, evolve::evolve_games); });
}

}  // namespace rulewright::cli
