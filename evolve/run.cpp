#include "evolve/run.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/folder.hpp"
#include "evolve/gates.hpp"
#include "evolve/resume.hpp"
#include "search/machine.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t generations_between_migrations = 2;
constexpr std::size_t migrants = 4;
constexpr Seconds time_between_saves{1};
/// Saves are spaced further apart if they would take more than this share of the run's time.
constexpr double share_of_time_for_saving = 0.03;

/// Each island sends copies of some of its best to the next.
void migrate(std::vector<Archive>& islands, Random random) {
    std::vector<Offspring::Entry> arrivals;
    for (std::size_t from = 0; from < islands.size(); ++from) {
        if (islands.size() == 1 || islands[from].empty()) continue;
        const std::size_t to = (from + 1) % islands.size();
        arrivals.push_back({to, islands[from].designs().front()});
        for (std::size_t sent = 1; sent < migrants; ++sent) {
            arrivals.push_back({to, islands[from].pick(random, 0.1)});
        }
    }
    for (auto& [island, design] : arrivals) islands[island].admit(std::move(design));
}

Scores measures_of(const std::vector<Archive>& islands) {
    std::optional<double> best;
    std::map<std::string_view, bool> niches;
    for (const Archive& island : islands) {
        for (const Design& design : island.designs()) {
            best = std::max(best.value_or(design.fitness), design.fitness);
            niches[design.niche] |= design.finished;
        }
    }
    if (!best) return {};
    const auto finished = std::ranges::count_if(niches, [](auto niche) { return niche.second; });
    return {{"best fitness", *best},
            {"niches", static_cast<double>(niches.size())},
            {"finished", static_cast<double>(finished)}};
}

std::vector<Design> designs_of(const std::vector<Result>& results) {
    std::vector<Design> designs;
    for (const Result& result : results) designs.push_back(result.design);
    return designs;
}

/// One run of evolution. Every process holds all of the islands but does only its share of the
/// jobs, so a run can be resumed from the leader's checkpoint with any number of processes.
class Run {
public:
    Run(const Breeder& breeder, const RunOptions& options, const Budget& clock,
        const Cluster& cluster)
        : breeder_(breeder),
          options_(options),
          cluster_(cluster),
          population_(options.population.value_or(breeder.population())),
          clock_(clock) {
        if (options.folder && cluster.leads()) folder_.emplace(*options.folder, options.resume);
        restore();
    }

    Evolved complete() {
        const std::uint64_t candidates_before = state_.total.candidates();
        std::vector<Offspring> unfinished;
        Seconds next_save = time_between_saves;
        while (!options_.generations || state_.generations < *options_.generations) {
            std::vector<Offspring> all_offspring = breed_everywhere();
            if (std::ranges::any_of(all_offspring, &Offspring::cut_short)) {
                unfinished = std::move(all_offspring);
                break;
            }
            close_generation(all_offspring);
            const Seconds now = clock_.elapsed();
            if (options_.on_progress && cluster_.leads()) {
                const auto made = state_.total.candidates() - candidates_before;
                options_.on_progress(
                    {history_.back(), state_.total, static_cast<double>(made) / now.count()});
            }
            if (!folder_ || now < next_save) continue;
            publish();
            save();
            const Seconds cost = clock_.elapsed() - now;
            next_save = now + std::max(time_between_saves, cost / share_of_time_for_saving);
        }
        if (folder_) save();
        // An unfinished generation counts towards the results. It is left out of the checkpoint, so
        // that a resumed run does it again in full.
        const std::vector<Archive> whole_generations = state_.islands;
        Tally total = state_.total;
        total += admit(unfinished);
        Evolved evolved{cluster_.leads() ? publish() : std::vector<Result>(), history_, total,
                        std::ranges::any_of(unfinished, &Offspring::interrupted)};
        if (evolved.results.empty()) evolved.caveat = explain_failure(total);
        state_.islands = whole_generations;
        if (folder_) {
            save();
            evolved.edited = folder_->edited();
        }
        return evolved;
    }

private:
    void restore() {
        Settings settings = breeder_.settings();
        settings["command"] = breeder_.command();
        settings["seed"] = options_.seed;
        settings["islands"] = std::to_string(options_.islands);
        settings["population"] = std::to_string(population_);
        settings["max-states"] = std::to_string(options_.limits.states.value_or(0));
        cluster_.require_same_job(settings);
        Checkpoint start{settings, 0, Tally(), std::vector<Archive>(options_.islands)};
        start.dropped = options_.avoid;
        const std::string fresh = encode(start);
        const std::string stored = folder_ ? folder_->read_checkpoint().value_or(fresh) : fresh;
        try {
            state_ = decode_checkpoint(cluster_.exchange(cluster_.leads() ? stored : "").front());
            require_same_settings(state_, decode_checkpoint(fresh).settings);
            if (state_.islands.size() != options_.islands) throw InputError("it is damaged");
            // A version 1 checkpoint has no results, so choose them again from its archives.
            if (state_.results.empty() && state_.generations > 0)
                state_.results = designs_of(choose_results());
            steer(state_, options_);
        } catch (const InputError& error) {
            throw InputError(fmt::format(
                "cannot go on from {}: {}",
                folder_ ? folder_->checkpoint_path().string() : "the first rank's checkpoint",
                error.what()));
        }
        if (!folder_) return;
        folder_->write_checkpoint(stored);
        if (!options_.origin.empty()) folder_->write_origin(options_.origin);
        history_ = folder_->rewind_log(state_.generations);
    }

    [[nodiscard]] Offspring breed_share() const {
        const std::size_t jobs = options_.islands * population_;
        const std::size_t first = jobs * cluster_.rank() / cluster_.size();
        const std::size_t last = jobs * (cluster_.rank() + 1) / cluster_.size();
        std::vector<Offspring> made(last - first);
        run_parallel(made.size(), options_.threads, [&](std::size_t position) {
            const std::size_t island = (first + position) / population_;
            const std::uint64_t serial = state_.generations * jobs + first + position;
            Job job{state_.islands[island],
                    serial,
                    serial % population_,
                    Random(options_.seed).stream(serial),
                    clock_,
                    {},
                    !state_.kept.empty()};
            try {
                Budget(clock_).check();
                std::optional<Design> design = breeder_.breed(job);
                // Discard the job if time ran out during it, since a search that was cut short may
                // have misjudged the candidate.
                Budget(clock_).check();
                made[position].tally = job.tally;
                if (design && job.archive.would_admit(*design) && !is_dropped(*design, state_)) {
                    made[position].entries.push_back({island, std::move(*design)});
                }
            } catch (const LimitReached& stop) {
                made[position].cut_short = true;
                made[position].interrupted = stop.limit() == Limit::Interrupt;
            }
        });
        Offspring all;
        for (Offspring& one : made) {
            std::ranges::move(one.entries, std::back_inserter(all.entries));
            all.tally += one.tally;
            all.cut_short |= one.cut_short;
            all.interrupted |= one.interrupted;
        }
        return all;
    }

    [[nodiscard]] std::vector<Offspring> breed_everywhere() const {
        std::vector<Offspring> all_offspring;
        for (const std::string& message : cluster_.exchange(encode(breed_share()))) {
            all_offspring.push_back(decode_offspring(message));
        }
        return all_offspring;
    }

    Tally admit(std::vector<Offspring>& all_offspring) {
        Tally tally;
        for (Offspring& offspring : all_offspring) {
            tally += offspring.tally;
            for (auto& [island, design] : offspring.entries) {
                state_.islands[island].admit(std::move(design));
            }
        }
        return tally;
    }

    void close_generation(std::vector<Offspring>& all_offspring) {
        const Tally tally = admit(all_offspring);
        state_.total += tally;
        if (++state_.generations % generations_between_migrations == 0 && breeder_.migrates()) {
            migrate(state_.islands, Random(options_.seed + " ring").stream(state_.generations));
        }
        history_.push_back({state_.generations, tally, measures_of(state_.islands)});
    }

    /// Write the log before the checkpoint. A resumed run can shorten a log that is ahead, but
    /// cannot fill in one that is behind.
    void save() {
        folder_->extend_log(history_);
        folder_->write_checkpoint(encode(state_));
    }

    /// The results that the user has kept come first.
    [[nodiscard]] std::vector<Result> choose_results() const {
        std::vector<Result> results;
        for (const Design& design : state_.kept)
            std::ranges::move(breeder_.present(parts_of(design, state_), 1),
                              std::back_inserter(results));
        Archive finished;
        for (const Archive& island : state_.islands) {
            for (const Design& design : island.designs()) {
                if (design.finished && !is_kept(design, state_) && finished.would_admit(design))
                    finished.admit(design);
            }
        }
        std::ranges::move(
            breeder_.present(finished.designs(),
                             options_.count - std::min(options_.count, results.size())),
            std::back_inserter(results));
        replay_results(results);
        return results;
    }

    std::vector<Result> publish() {
        std::vector<Result> results = choose_results();
        if (!results.empty()) state_.results = designs_of(results);
        if (folder_) folder_->publish(breeder_.title(), results, history_);
        return results;
    }

    const Breeder& breeder_;
    const RunOptions& options_;
    const Cluster& cluster_;
    std::size_t population_;
    Budget clock_;
    std::optional<Folder> folder_;
    Checkpoint state_;
    std::vector<Generation> history_;
};

bool replay_result(Result& result) {
    const std::string seed = WorldOptions().seed;
    for (const DesignLevel& level : result.design.levels) {
        Budget budget;
        Solution solution{
            {.status = Status::Solved, .moves = level.solution, .shortest = level.shortest},
            make_id<LevelId>(index(result.first_level) + result.solutions.size())};
        if (!replays(*result.game, solution.level, solution.moves, seed, budget)) return false;
        if (result.game->world(solution.level, {}, budget)->info().uses_chance)
            solution.seed = seed;
        result.solutions.push_back(std::move(solution));
    }
    return true;
}

}  // namespace

Evolved run(const Breeder& breeder, const RunOptions& options, const Budget& clock) {
    if (!options.generations && !options.limits.time) {
        throw InputError("evolution needs a number of generations or a time limit");
    }
    if (options.islands == 0 || options.population == 0) {
        throw InputError("evolution needs at least one island, and one job for each");
    }
    if (!options.resume && !(options.keep_results.empty() && options.drop_results.empty()))
        throw InputError("results can be kept or dropped only when resuming their run");
    const Cluster alone;
    return Run(breeder, options, clock, options.cluster != nullptr ? *options.cluster : alone)
        .complete();
}

void replay_results(std::vector<Result>& results) {
    std::vector<Result> winning;
    for (Result& result : results) {
        if (replay_result(result)) winning.push_back(std::move(result));
    }
    results = std::move(winning);
}

}  // namespace rulewright::evolve
