#include "cli/commands/evolve.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"
#include "evolve/folder.hpp"
#include "evolve/records.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

std::string evolve_tally_text(const evolve::Tally& tally) {
    return fmt::format("{} passed, {} unsolvable, {} undecided", with_commas(tally.solved),
                       with_commas(tally.unsolvable), with_commas(tally.undecided));
}

template <class Owner, std::size_t Count>
void add_evolve_dials(const Command& command, const std::string& flag, const std::string& help,
                      Owner& owner, const std::array<evolve::Dial<Owner>, Count>& all,
                      const std::vector<std::string>& wanted) {
    std::vector<evolve::Dial<Owner>> dials;
    std::vector<std::string> names;
    std::string defaults;
    for (const evolve::Dial<Owner>& dial : all) {
        if (!wanted.empty() && std::ranges::count(wanted, dial.name) == 0) continue;
        dials.push_back(dial);
        names.emplace_back(dial.name);
        defaults += fmt::format(" {}={}", dial.name, owner.*dial.value);
    }
    command.list(flag, "NAME=VALUE", fmt::format("{} (default:{})", help, defaults),
                 [&owner, dials, names](const std::string& text) {
                     const std::size_t sign = text.find('=');
                     const auto& dial = dials[parse_choice(text.substr(0, sign), names)];
                     if (sign == std::string::npos) {
                         throw InputError(fmt::format("expected {}=VALUE", dial.name));
                     }
                     owner.*dial.value = parse_number(text.substr(sign + 1), 0, dial.highest);
                     if constexpr (std::is_same_v<Owner, evolve::Gates>)
                         owner.firm |= dial.name == "moves" || dial.name == "random";
                 });
}

void print_evolved(const evolve::Evolved& evolved, const std::filesystem::path& folder,
                   const std::function<void(const evolve::Result&)>& show) {
    constexpr std::size_t most_shown = 20;
    for (std::size_t shown = 0; shown < std::min(most_shown, evolved.results.size()); ++shown) {
        const evolve::Result& result = evolved.results[shown];
        evolve::Scores scores = result.design.scores;
        scores.insert(scores.begin(), {"fitness", result.design.fitness});
        print_line(printable(fmt::format("{}  {}  ({})", result.file, result.game->info().title,
                                         describe_scores(scores))));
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

void EvolveFlags::add_to(const Command& command, const std::string& name, Seconds default_time) {
    constexpr std::uint64_t most_islands = 4096;
    constexpr std::uint64_t most_population = 100'000;
    command_ = command;
    name_ = name;
    default_time_ = default_time;
    game_.add_to(command);
    command.option("--out", "DIR", "A folder for the results (default: a new one in evolved/)",
                   [this](const std::string& text) {
                       if (text.empty()) throw InputError("the folder's name is empty");
                       options_.folder = text;
                   });
    command.flag("--resume", options_.resume, "Continue the run in --out; give the same options");
    command.option("--count", "N", "The most results to write (default: 10)",
                   [this](const std::string& text) {
                       count_into(options_.count)(text);
                       count_given_ = true;
                   });
    command.option("--generations", "N", "Stop after this generation; such a run repeats exactly",
                   [this](const std::string& text) {
                       options_.generations = parse_count(text, 1, UINT32_MAX);
                   });
    command.option("--islands", "N", "Populations that evolve side by side (default: 4)",
                   [this](const std::string& text) {
                       count_into(options_.islands, 1, most_islands)(text);
                       islands_given_ = true;
                   });
    command.option("--population", "N", "Candidates for each island in a generation",
                   [this](const std::string& text) {
                       options_.population = parse_count(text, 1, most_population);
                   });
    limits_.add_to(command, fmt::format("Time for the whole run (default: {}, unless --generations "
                                        "is given)",
                                        default_time.count()));
    add_seed_flag(command, options_.seed);
    add_json_flag(command, json_);
    command.flag("--no-mpi", no_mpi_, "Run alone, even as one of several tasks of mpirun or srun");
}

void EvolveFlags::add_steering_to(const Command& command) {
    command.list("--keep-results", "N", "With --resume: keep these results, and breed on from them",
                 numbers_into(options_.keep_results));
    command.list("--drop-results", "N", "With --resume: drop these results, and their like",
                 numbers_into(options_.drop_results));
}

Exit EvolveFlags::run(const Evolver& evolver,
                      const std::function<void(const evolve::Result&)>& show) const {
    if (options_.resume && !options_.folder)
        throw InputError("--resume needs --out, the run's folder");
    const evolve::Cluster cluster = no_mpi_ ? evolve::Cluster() : evolve::Cluster::join();
    std::map<std::string, std::string> job = command_->given();
    // These may suit each task's machine, and the rest say what to evolve and where to put it.
    for (const char* flag : {"--threads", "--memory", "--json"}) job.erase(flag);
    cluster.require_same_job(job);
    ProgressLine line;
    evolve::RunOptions options = options_;
    options.cluster = &cluster;
    options.threads = limits_.threads();
    options.limits = limits_.limits();
    if (!bounded()) options.limits.time = default_time_;
    if (!options.folder) {
        const std::string stem = std::filesystem::path(game_.path()).stem().string();
        options.folder = evolve::fresh_folder((stem == "-" ? "game" : stem) + '-' + name_);
    }
    options.on_progress = [&](const evolve::Progress& progress) {
        if (!line.due()) return;
        line.show(fmt::format(
            "generation {}, {} candidates a second: {}; {}", progress.latest.number,
            with_commas(static_cast<std::uint64_t>(progress.candidates_a_second)),
            evolve_tally_text(progress.total), describe_scores(progress.latest.measures)));
    };
    const evolve::Evolved evolved = evolver(options);
    line.clear();
    if (!cluster.leads()) return Exit::Done;
    if (json_) {
        for (const evolve::Result& result : evolved.results) print_line(evolve::encode(result));
    } else {
        print_evolved(evolved, *options.folder, show);
    }
    for (const std::filesystem::path& file : evolved.edited)
        note(printable("a result had been edited, and is kept as " + file.string()));
    if (evolved.interrupted) {
        note(printable(
            fmt::format("interrupted; the work so far is in {}", options.folder->string())));
        return Exit::Interrupted;
    }
    if (!evolved.caveat.empty()) note(printable(evolved.caveat));
    return evolved.results.empty() ? Exit::Undecided : Exit::Done;
}

void add_fitness_flags(const Command& command, evolve::Weights& weights, evolve::Gates& gates,
                       const std::vector<std::string>& names) {
    add_evolve_dials(command, "--weight", "How much a score counts", weights, evolve::weight_dials,
                     names);
    add_evolve_dials(command, "--gate", "What a result must pass", gates, evolve::gate_dials,
                     names);
}

const GridGame& grid_of(const Game& game) {
    if (game.grid() == nullptr)
        throw InputError("the levels of this kind of game are not grids that can be edited");
    return *game.grid();
}

std::string describe_scores(const evolve::Scores& scores) {
    std::string text;
    for (const auto& [name, value] : scores) {
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", name, evolve::format_score(value));
    }
    return text;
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
