#include "evolve/paper/paper.hpp"

#include <algorithm>
#include <map>

#include "evolve/folder.hpp"
#include "evolve/paper/ruleset.hpp"
#include "evolve/script/revision.hpp"
#include "grammar/text.hpp"
#include "search/machine.hpp"

namespace rulewright::evolve {
namespace {

using paper::Ruleset;

struct Evaluation {
    bool valid = false;
    SearchResult found;
    double heuristics = 0;

    [[nodiscard]] bool feasible() const { return found.status == Status::Solved; }
    [[nodiscard]] double fitness() const {
        return (heuristics + (feasible() ? 1 : 0) + (valid ? 1 : 0)) / 3;
    }
};

class Experiment {
public:
    Experiment(const puzzlescript::PuzzleScriptGame& game, const PaperOptions& options,
               const RunOptions& run_options)
        : game_(game),
          options_(options),
          run_options_(run_options),
          clock_(run_options.limits),
          random_(run_options.seed),
          tree_(game.tree()),
          population_(run_options.population.value_or(paper_population), Ruleset(1)) {
        tree_.screens = {puzzlescript::level_syntax(game.layout(options.level))};
        for (const syntax::Object& object : tree_.objects) objects_.push_back(object.name.text);
        const auto is_player = [](const std::string& name) { return lower_case(name) == "player"; };
        if (std::ranges::none_of(objects_, is_player)) objects_.emplace_back("Player");
        for (Ruleset& rules : population_) {
            for (const auto mutator : paper::all_mutators)
                paper::mutate(rules, mutator, objects_, random_);
        }
    }

    /// Throws `LimitReached` when the run is out of time.
    Generation evaluate(std::size_t number) {
        std::vector<Ruleset> fresh;
        for (const Ruleset& rules : population_) {
            if (!known_.contains(rules) && std::ranges::count(fresh, rules) == 0)
                fresh.push_back(rules);
        }
        std::vector<Evaluation> evaluations(fresh.size());
        run_parallel(fresh.size(), run_options_.threads,
                     [&](std::size_t one) { evaluations[one] = evaluate_one(fresh[one]); });
        Budget(clock_).check();
        for (std::size_t one = 0; one < fresh.size(); ++one) known_[fresh[one]] = evaluations[one];

        Generation generation{number};
        const auto size = static_cast<double>(population_.size());
        double heuristics = 0;
        double fitness = 0;
        for (const Ruleset& rules : population_) {
            const Evaluation& evaluation = known_.at(rules);
            if (evaluation.valid) {
                generation.tally.count(evaluation.found.status);
            } else {
                ++generation.tally.invalid;
            }
            heuristics += evaluation.heuristics / size;
            fitness += evaluation.fitness() / size;
        }
        generation.measures = {{"feasible", static_cast<double>(generation.tally.solved)},
                               {"invalid", static_cast<double>(generation.tally.invalid)},
                               {"ruleset fitness", heuristics},
                               {"fitness", fitness}};
        return generation;
    }

    void breed() {
        constexpr int tries_for_a_match = 1000;
        std::vector<Ruleset> next;
        while (next.size() < population_.size()) {
            Ruleset a = select();
            Ruleset b = select();
            if (random_.chance(options_.crossover_rate)) {
                for (int tried = 0; tried < tries_for_a_match && !same_shape(a, b); ++tried) {
                    a = select();
                    b = select();
                }
                const auto kind =
                    random_.chance(0.5) ? paper::Crossover::HandSide : paper::Crossover::Element;
                if (same_shape(a, b)) paper::cross(a, b, kind, random_);
            }
            next.push_back(maybe_mutated(std::move(a)));
            next.push_back(maybe_mutated(std::move(b)));
        }
        next.resize(population_.size());
        population_ = std::move(next);
    }

    [[nodiscard]] std::vector<Result> feasible_games() const {
        std::vector<std::pair<const Ruleset*, const Evaluation*>> feasible;
        for (const auto& [rules, evaluation] : known_) {
            if (evaluation.feasible()) feasible.emplace_back(&rules, &evaluation);
        }
        std::ranges::stable_sort(feasible, std::greater(),
                                 [](auto one) { return one.second->fitness(); });
        const Vocabulary words = vocabulary_of(game_, Palette(game_, layouts_of(game_)));
        std::vector<Result> results;
        for (const auto& [rules, evaluation] : feasible) {
            if (results.size() == run_options_.count) break;
            const Mechanic mechanic{*statements_of(*rules), tree_.win_conditions};
            const auto same_rules = [&](const Result& other) {
                return other.design.mechanic == mechanic;
            };
            if (std::ranges::any_of(results, same_rules)) continue;
            const SearchResult& found = evaluation->found;
            const Scores scores{{"moves", static_cast<double>(found.moves.size())},
                                {"effort", static_cast<double>(found.expanded)}};
            results.push_back(
                {{.mechanic = mechanic,
                  .levels = {{game_.layout(options_.level), found.moves, false, 0, scores}},
                  .niche = "feasible",
                  .fitness = evaluation->fitness(),
                  .scores = {{"ruleset fitness", evaluation->heuristics}}},
                 compile(*rules),
                 explain(mechanic, {tree_.rules, tree_.win_conditions}, words)});
        }
        return results;
    }

private:
    [[nodiscard]] std::unique_ptr<GridGame> compile(const Ruleset& rules) const {
        auto statements = statements_of(rules);
        if (!statements) return nullptr;
        syntax::Tree tree = tree_;
        tree.rules = std::move(*statements);
        Diagnostics diagnostics;
        return puzzlescript::make_game(std::move(tree), diagnostics);
    }

    /// A ruleset whose rules never settle counts as invalid, since the paper's engine reports that
    /// as an error at run time.
    [[nodiscard]] Evaluation evaluate_one(const Ruleset& rules) const {
        Evaluation evaluation{.heuristics = heuristics_of(rules, objects_).mean()};
        const std::unique_ptr<GridGame> game = compile(rules);
        if (!game) return evaluation;
        Limits limits = search_limits(clock_, options_.iterations * states_for_an_iteration);
        limits.expansions = options_.iterations;
        evaluation.found =
            solve(*game, LevelId{},
                  {.search = {.algorithm = Algorithm::BestFirst}, .world = {}, .limits = limits});
        const std::optional<Limit> limit = evaluation.found.limit;
        evaluation.valid =
            limit != Limit::Work && limit != Limit::Matches && limit != Limit::AgainTurns;
        return evaluation;
    }

    /// Roulette-wheel selection: each ruleset's chance is in proportion to its fitness.
    const Ruleset& select() {
        double total = 0;
        for (const Ruleset& rules : population_) total += known_.at(rules).fitness();
        double left = random_.unit() * total;
        for (const Ruleset& rules : population_) {
            left -= known_.at(rules).fitness();
            if (left < 0) return rules;
        }
        return random_.pick(population_);
    }

    Ruleset maybe_mutated(Ruleset rules) {
        if (!random_.chance(options_.mutation_rate)) return rules;
        for (const auto mutator : paper::all_mutators) {
            if (random_.chance(options_.mutator_chance))
                paper::mutate(rules, mutator, objects_, random_);
        }
        return rules;
    }

    static constexpr std::uint64_t states_for_an_iteration = 16;

    const puzzlescript::PuzzleScriptGame& game_;
    const PaperOptions& options_;
    const RunOptions& run_options_;
    Budget clock_;
    Random random_;
    syntax::Tree tree_;
    std::vector<std::string> objects_;
    std::vector<Ruleset> population_;
    std::map<Ruleset, Evaluation> known_;
};

}  // namespace

Evolved evolve_as_paper(const puzzlescript::PuzzleScriptGame& game, const PaperOptions& options,
                        const RunOptions& run_options) {
    if (run_options.resume) throw InputError("the paper's algorithm keeps no checkpoint to resume");
    std::optional<Folder> folder;
    if (run_options.folder) folder.emplace(*run_options.folder, false);
    Experiment experiment(game, options, run_options);
    Evolved evolved;
    try {
        for (std::size_t number = 0; number <= run_options.generations.value_or(paper_generations);
             ++number) {
            if (number > 0) experiment.breed();
            evolved.history.push_back(experiment.evaluate(number));
            evolved.total += evolved.history.back().tally;
            if (folder) folder->extend_log(evolved.history);
            if (run_options.on_progress)
                run_options.on_progress({evolved.history.back(), evolved.total});
        }
    } catch (const LimitReached& stop) {
        evolved.interrupted = stop.limit() == Limit::Interrupt;
    }
    evolved.results = experiment.feasible_games();
    replay_results(evolved.results);
    if (folder) {
        folder->publish("Lim and Harrell's algorithm on " + title_of(game), evolved.results,
                        evolved.history);
    }
    return evolved;
}

}  // namespace rulewright::evolve
