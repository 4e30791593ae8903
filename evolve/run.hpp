#pragma once

// Evolution: the loop that `evolve levels`, `pack`, `rules` and `game` share.
//
// A `Design` is one individual: some levels, and perhaps new rules. A `Breeder` makes and judges
// designs for one of those commands. The search is MAP-Elites (Mouret and Clune, "Illuminating
// search spaces by mapping elites", 2015): an `Archive` keeps the fittest design of each niche, so
// a run ends with many different good designs. Several archives evolve side by side as islands.
//
// Each generation:
// 1. Every island gets a number of jobs (breeder.hpp), which are shared among threads and MPI
//    processes (cluster.hpp).
// 2. A job picks a parent from its island, mutates it (mutations.hpp), tests the child against the
//    gates (gates.hpp) and scores it (scores.hpp, fitness.hpp).
// 3. The children enter their islands' archives in the order of their jobs (archive.hpp).
// 4. If the breeder asks for it, islands send some of their best to the next island on a ring.
// 5. About once a second, the results and a checkpoint are written (folder.hpp, records.hpp).
//
// Each job has its own random stream, and its searches are limited by states and work rather than
// by time. So a run of a given number of generations has the same results on any number of threads.
//
// The breeders are in levels/levels.cpp, packs/packs.cpp, rules/rule_breeder.cpp and
// rules/game_breeder.cpp. docs/glossary.md explains the terms.

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "evolve/breeder.hpp"
#include "evolve/cluster.hpp"

namespace rulewright::evolve {

struct Progress {
    const Generation& latest;
    /// Counted from the first generation, including those before the run was resumed.
    Tally total;
    double candidates_a_second = 0;
};

struct RunOptions {
    std::string seed = "0";
    /// Counted from the very start, also when resuming. Give this, `limits.time` or both.
    std::optional<std::size_t> generations;
    /// `time` and `interrupt` end the run; `states` and `memory` bound each search.
    Limits limits;
    std::size_t islands = 4;
    /// Jobs for each island in a generation. Each kind of evolution has its own default.
    std::optional<std::size_t> population;
    /// The most results to give.
    std::size_t count = 10;
    /// Neither of these two changes the outcome.
    unsigned threads = 1;
    const Cluster* cluster = nullptr;
    /// Where to keep results, log and checkpoint. Without it nothing is written.
    std::optional<std::filesystem::path> folder;
    bool resume = false;
    /// Called after each generation.
    std::function<void(const Progress&)> on_progress;
    /// When resuming: positions among the results that the run last wrote. Kept results stay among
    /// the results, and all later designs descend from them. Dropped results are removed, and so is
    /// any later design of the same niche or behaviour.
    std::vector<std::size_t> keep_results;
    std::vector<std::size_t> drop_results;
    /// A new run treats these designs as dropped from its start.
    std::vector<Design> avoid;
    /// If it is not empty, the folder keeps this text as `origin.json`. With it a caller can resume
    /// the run without being given the game and the options again.
    std::string origin;
};

struct Evolved {
    /// Best first, with every solution replayed. In a cluster only the leader has them.
    std::vector<Result> results;
    std::vector<Generation> history;
    Tally total;
    bool interrupted = false;
    /// The new names of the results in the folder that someone had edited.
    std::vector<std::filesystem::path> edited;
    /// If there is no result, what stopped most candidates and what to change. Otherwise any way in
    /// which the results fall short of the request, which is usually empty.
    std::string caveat;
};

/// Runs MAP-Elites on a ring of islands. `clock` must have the options' limits, and must have been
/// started before the breeder was set up. Throws `InputError` for trouble with the folder.
[[nodiscard]] Evolved run(const Breeder& breeder, const RunOptions& options, const Budget& clock);

/// Fills in `Result::solutions`, and drops any result that the plain engine does not win.
void replay_results(std::vector<Result>& results);

}  // namespace rulewright::evolve
