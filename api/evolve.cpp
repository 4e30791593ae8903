#include "api/evolve.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/json_lines.hpp"
#include "api/run_origin.hpp"
#include "api/written_levels.hpp"
#include "evolve/folder.hpp"
#include "evolve/levels/marks.hpp"
#include "evolve/packs/packs.hpp"
#include "evolve/paper/paper.hpp"
#include "evolve/records.hpp"
#include "evolve/rules/rules.hpp"
#include "grammar/text.hpp"

namespace rulewright::api {
namespace {

template <class Id>
std::vector<Id> from_numbers(std::string_view name, const std::vector<std::size_t>& numbers) {
    std::vector<Id> ids;
    for (const std::size_t number : numbers) {
        require_within(name, number, {1, largest_number});
        ids.push_back(static_cast<Id>(number - 1));
    }
    return ids;
}

/// None, which leaves the choice to evolution, unless some are named.
std::vector<LevelId> named_levels(const LevelList& levels, const Game& game) {
    return levels.empty() ? std::vector<LevelId>() : levels.chosen(game);
}

evolve::RunOptions run_settings(const EvolveRun& given, std::optional<Seconds> default_time) {
    if (given.resume && !given.out) throw InputError("--resume needs --out, the run's folder");
    if (given.out && given.out->empty()) throw InputError("the folder's name is empty");
    require_seed(given.seed);
    evolve::RunOptions settings{
        .seed = given.seed,
        .generations = given.generations,
        .limits = checked_limits(given.limits, given.generations ? std::nullopt : default_time),
        .population = given.population,
        .threads = checked_threads(given.threads),
        .folder = given.out,
        .resume = given.resume,
        .on_progress = given.on_progress,
        .keep_results = from_numbers<std::size_t>("a result's number", given.keep_results),
        .drop_results = from_numbers<std::size_t>("a result's number", given.drop_results),
        .avoid = given.avoid};
    settings.count = given.count.value_or(settings.count);
    settings.islands = given.islands.value_or(settings.islands);
    require_within("the count", settings.count, {});
    require_within("islands", settings.islands, island_range);
    require_within("generations", given.generations.value_or(1), {1, largest_number});
    require_within("the population", given.population.value_or(1), population_range);
    return settings;
}

EvolveResult run_evolution(
    const EvolveRun& given, std::optional<Seconds> default_time, const std::string& origin,
    const std::function<evolve::Evolved(const evolve::RunOptions&)>& evolver) {
    evolve::RunOptions settings = run_settings(given, default_time);
    const evolve::Cluster cluster = given.cluster_job ? evolve::Cluster::join() : evolve::Cluster();
    if (given.cluster_job) cluster.require_same_job(*given.cluster_job);
    settings.cluster = &cluster;
    settings.origin = origin;
    EvolveResult result{{}, evolver(settings), cluster.leads()};
    if (!result.leads) return result;
    const evolve::Evolved& evolved = result.evolved;
    for (const std::filesystem::path& file : evolved.edited)
        result.notes.push_back(
            printable("a result had been edited, and is kept as " + file.string()));
    if (evolved.interrupted) {
        result.verdict = Verdict::Interrupted;
        if (given.out)
            result.notes.push_back(
                printable("interrupted; the work so far is in " + given.out->string()));
        return result;
    }
    if (!evolved.caveat.empty()) result.notes.push_back(printable(evolved.caveat));
    if (evolved.results.empty()) result.verdict = Verdict::Undecided;
    return result;
}

evolve::RuleOptions rule_settings(const Game& game, const LevelList& levels,
                                  const RuleChanges& rules, const Scoring& scoring) {
    scoring.require_valid();
    return {.levels = named_levels(levels, game),
            .from_scratch = rules.from_scratch,
            .locked = from_numbers<RuleId>("a rule's number", rules.lock),
            .win_conditions = rules.win_conditions,
            .weights = scoring.weights,
            .gates = scoring.gates,
            .borrow = rules.borrow,
            .stock = rules.stock};
}

EvolveResult evolve_by_paper(const Game& game, const EvolveRulesOptions& options) {
    const RuleChanges& rules = options.rules;
    const Scoring usual = rule_scoring();
    if (!rules.lock.empty() || rules.win_conditions || !rules.borrow.empty() ||
        options.run.islands ||
        settings_of(options.scoring.weights, options.scoring.gates) !=
            settings_of(usual.weights, usual.gates)) {
        throw InputError(
            "--paper takes no --lock, --win-conditions, --borrow, --islands, --weight or --gate");
    }
    if (game.as_puzzlescript() == nullptr)
        throw InputError("--paper works only in PuzzleScript games");
    const evolve::PaperOptions paper{.level = options.levels.one(game)};
    // The paper's own number of generations ends the run, so it needs no time by default.
    return run_evolution(options.run, std::nullopt, "", [&](evolve::RunOptions settings) {
        if (!settings.cluster->leads()) return evolve::Evolved{};
        settings.count = options.run.count.value_or(SIZE_MAX);
        return evolve::evolve_as_paper(*game.as_puzzlescript(), paper, settings);
    });
}

}  // namespace

std::filesystem::path fresh_folder(const OpenedGame& game, const std::string& kind) {
    const std::string stem = std::filesystem::path(game.name).stem().string();
    const bool has_no_file = stem == "-" || stem.starts_with('<');
    return evolve::fresh_folder((has_no_file ? "game" : stem) + '-' + kind);
}

Choices<evolve::Symmetry> symmetry_choices() {
    using evolve::Symmetry;
    return {{"left-right", Symmetry::LeftRight},
            {"top-bottom", Symmetry::TopBottom},
            {"both", Symmetry::Both},
            {"half-turn", Symmetry::HalfTurn}};
}

Choices<evolve::Aim> aim_choices() {
    using evolve::Aim;
    return {{"harder", Aim::Harder}, {"repair", Aim::Repair}, {"shrink", Aim::Shrink}};
}

EvolveResult evolve_levels(const OpenedGame& game, const EvolveLevelsOptions& options) {
    options.scoring.require_valid();
    if (options.size) require_size(*options.size);
    require_within("the length", options.length.value_or(1), {1, largest_number});
    require_within("the difficulty", options.difficulty.value_or(1), {1, largest_number});
    const GridGame& grid = require_grid(game.usable());
    const LevelId level = options.level.one(grid);
    const Layout start = grid.layout(level);
    const evolve::LevelOptions levels{
        .starts = {start},
        .from_scratch = options.from_scratch,
        .constraints = {.kept_cells = evolve::marked_cells(grid, start, options.keep),
                        .kept_counts = evolve::marked_objects(grid, options.keep_count),
                        .symmetry = options.symmetry,
                        .size = options.size},
        .aim = options.aim,
        .target_length = options.length,
        .target_difficulty = options.difficulty,
        .weights = options.scoring.weights,
        .gates = options.scoring.gates,
        .fitness = options.fitness,
        .needs = from_numbers<MechanicId>("a mechanic's number", options.needs),
        .splice_after = options.splice ? std::optional(level) : std::nullopt};
    const std::string origin = encode_origin(game, options);
    return run_evolution(options.run, default_levels_time, origin,
                         [&](const evolve::RunOptions& settings) {
                             return evolve::evolve_levels(grid, levels, settings);
                         });
}

EvolveResult evolve_pack(const OpenedGame& game, const EvolvePackOptions& options) {
    options.scoring.require_valid();
    const evolve::PackOptions pack{.levels = named_levels(options.levels, game.usable()),
                                   .weights = options.scoring.weights,
                                   .gates = options.scoring.gates};
    const std::string origin = encode_origin(game, options);
    return run_evolution(options.run, default_pack_time, origin,
                         [&](const evolve::RunOptions& settings) {
                             return evolve::evolve_packs(require_grid(*game.game), pack, settings);
                         });
}

std::shared_ptr<const Game> open_lender(const std::filesystem::path& path) {
    return load_game(path, {.lenient = true});
}

EvolveResult evolve_rules(const OpenedGame& game, const EvolveRulesOptions& options) {
    if (options.paper) return evolve_by_paper(game.usable(), options);
    const evolve::RuleOptions rules =
        rule_settings(game.usable(), options.levels, options.rules, options.scoring);
    const std::string origin = encode_origin(game, options);
    return run_evolution(options.run, default_rules_time, origin,
                         [&](const evolve::RunOptions& settings) {
                             return evolve::evolve_rules(require_grid(*game.game), rules, settings);
                         });
}

EvolveResult evolve_game(const OpenedGame& game, const EvolveGameOptions& options) {
    const evolve::RuleOptions rules =
        rule_settings(game.usable(), options.levels, options.rules, options.scoring);
    const std::string origin = encode_origin(game, options);
    return run_evolution(options.run, default_rules_time, origin,
                         [&](const evolve::RunOptions& settings) {
                             return evolve::evolve_games(require_grid(*game.game), rules, settings);
                         });
}

std::string describe_scores(const evolve::Scores& scores) {
    std::string text;
    for (const auto& [name, value] : scores) {
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", name, evolve::format_score(value));
    }
    return text;
}

Json json_of(const evolve::Result& design) {
    return Json::parse(evolve::encode(design));
}

std::vector<Json> json_lines(const EvolveResult& result) {
    return json_line_each(result.evolved.results, json_of);
}

}  // namespace rulewright::api
