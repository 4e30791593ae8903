#include "cli/commands/evolve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

std::string evolve_tally_text(const evolve::Tally& tally) {
    return fmt::format("{} passed, {} unsolvable, {} undecided", with_commas(tally.solved),
                       with_commas(tally.unsolvable), with_commas(tally.undecided));
}

std::string help_with_defaults(const std::string& help, const evolve::Scores& defaults) {
    std::string text = help + " (default:";
    for (const auto& [name, value] : defaults) text += fmt::format(" {}={}", name, value);
    return text + ')';
}

void print_evolved(const evolve::Evolved& evolved, const std::filesystem::path& folder,
                   const EvolveFlags::Show& show) {
    constexpr std::size_t most_shown = 20;
    for (std::size_t shown = 0; shown < std::min(most_shown, evolved.results.size()); ++shown) {
        const evolve::Result& result = evolved.results[shown];
        evolve::Scores scores = result.design.scores;
        scores.insert(scores.begin(), {"fitness", result.design.fitness});
        print_line(printable(fmt::format("{}  {}  ({})", result.file, result.game->info().title,
                                         api::describe_scores(scores))));
        show(result);
        print_line("");
    }
    print_line(fmt::format("{} from {}: {}", counted(evolved.results.size(), "result"),
                           counted(evolved.total.candidates(), "candidate"),
                           evolve_tally_text(evolved.total)));
    print_line(
        printable(fmt::format("Open {} to see them played.", (folder / "index.html").string())));
}

}  // namespace

void EvolveFlags::add_to(const Command& command, api::EvolveRun& run, const std::string& name,
                         Seconds default_time) {
    command_ = command;
    name_ = name;
    run_ = &run;
    game_.add_to(command);
    command.option("--out", "DIR", "A folder for the results (default: a new one in evolved/)",
                   [&run](const std::string& text) {
                       if (text.empty()) throw InputError("the folder's name is empty");
                       run.out = text;
                   });
    command.flag("--resume", run.resume, "Continue the run in --out; give the same options");
    command.option("--count", "N", "The most results to write (default: 10)",
                   count_into(run.count, {}));
    command.option("--generations", "N", "Stop after this generation; such a run repeats exactly",
                   count_into(run.generations, {1, api::largest_number}));
    command.option("--islands", "N", "Populations that evolve side by side (default: 4)",
                   count_into(run.islands, api::island_range));
    command.option("--population", "N", "Candidates for each island in a generation",
                   count_into(run.population, api::population_range));
    add_limit_flags(
        command, run.limits, run.threads,
        fmt::format("Time for the whole run (default: {}, unless --generations is given)",
                    default_time.count()));
    add_seed_flag(command, run.seed);
    add_json_flag(command, json_);
    command.flag("--no-mpi", no_mpi_, "Run alone, even as one of several tasks of mpirun or srun");
}

void EvolveFlags::add_steering_to(const Command& command) const {
    command.list("--keep-results", "N", "With --resume: keep these results, and breed on from them",
                 numbers_into(run_->keep_results));
    command.list("--drop-results", "N", "With --resume: drop these results, and their like",
                 numbers_into(run_->drop_results));
}

Exit EvolveFlags::run(const Call& call, const Show& show) const {
    const api::OpenedGame game = game_.open();
    stop_on_ctrl_c(run_->limits);
    if (!run_->out && !run_->resume) run_->out = api::fresh_folder(game, name_);
    if (!no_mpi_) {
        run_->cluster_job = command_->given();
        // These may suit each task's machine, and the rest say what to evolve and where to put it.
        for (const char* flag : {"--threads", "--memory", "--json"}) run_->cluster_job->erase(flag);
    }
    ProgressLine line;
    const auto show_progress = [&](const evolve::Progress& progress) {
        if (!line.due()) return;
        line.show(fmt::format(
            "generation {}, {} candidates a second: {}; {}", progress.latest.number,
            with_commas(static_cast<std::uint64_t>(progress.candidates_a_second)),
            evolve_tally_text(progress.total), api::describe_scores(progress.latest.measures)));
    };
    if (!run_->on_progress) run_->on_progress = show_progress;
    const api::EvolveResult result = call(game);
    run_->on_progress = nullptr;  // it may refer to `line`, which is about to go
    line.clear();
    if (!result.leads) return result.verdict;
    json_ ? print_json_lines(api::json_lines(result))
          : print_evolved(result.evolved, *run_->out, show);
    show_notes(result);
    return result.verdict;
}

void add_scoring_flags(const Command& command, api::Scoring& scoring) {
    command.list("--weight", "NAME=VALUE",
                 help_with_defaults("How much a score counts", scoring.weight_values()),
                 [&scoring](const std::string& text) { scoring.set_weight(text); });
    command.list("--gate", "NAME=VALUE",
                 help_with_defaults("What a result must pass", scoring.gate_values()),
                 [&scoring](const std::string& text) { scoring.set_gate(text); });
}

void add_evolve(const Command& parent) {
    const Command evolve =
        parent.subcommand("evolve", "Evolve new levels, packs of them, rules or whole games");
    add_evolve_levels(evolve);
    add_evolve_rules(evolve);
    add_evolve_game(evolve);
    add_evolve_pack(evolve);
}

}  // namespace rulewright::cli
