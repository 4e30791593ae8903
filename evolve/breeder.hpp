#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "evolve/archive.hpp"

namespace rulewright::evolve {

/// The task of making one candidate. It holds everything that the candidate may depend on, so that
/// the result is the same on any thread or machine.
struct Job {
    /// The archive of the job's island, as it was when the generation began.
    const Archive& archive;
    /// The job's number among all jobs of the run.
    std::uint64_t serial = 0;
    /// The job's number among those of its island in this generation.
    std::size_t place = 0;
    Random random;
    /// The run's limits and clock.
    const Budget& run;
    Tally tally;
    /// The user has chosen results to breed on from, so candidates should descend from the archive.
    bool is_steered = false;
};

/// The limits for one search of at most this many states. Work is limited in proportion, and time
/// to what the run has left. Throws `LimitReached` once the run is over.
[[nodiscard]] Limits search_limits(const Budget& run, std::uint64_t states);

/// Every option that affects a run's results, by name. A run can be resumed only with the same
/// settings.
using Settings = std::map<std::string, std::string>;

/// One kind of evolution, such as `evolve levels`. `run` asks it for candidates and, at the end,
/// for results. Many threads use it at once.
class Breeder {
public:
    virtual ~Breeder() = default;

    /// The word after `evolve`.
    [[nodiscard]] virtual std::string command() const = 0;
    [[nodiscard]] virtual std::string title() const = 0;
    [[nodiscard]] virtual Settings settings() const = 0;
    /// Jobs for each island in a generation, unless the user says otherwise.
    [[nodiscard]] virtual std::size_t population() const = 0;
    /// Whether islands send each other their best.
    [[nodiscard]] virtual bool migrates() const { return true; }

    [[nodiscard]] virtual std::optional<Design> breed(Job& job) const = 0;

    /// Turns up to `count` finished designs that differ from each other into results. Both lists
    /// are fittest first.
    [[nodiscard]] virtual std::vector<Result> present(const std::vector<Design>& finished,
                                                      std::size_t count) const = 0;
};

/// A hash of a game's text, for telling whether the game has changed.
[[nodiscard]] std::string fingerprint(std::string_view text);
[[nodiscard]] std::string fingerprint(const GridGame& game);

[[nodiscard]] std::string title_of(const Game& game);

}  // namespace rulewright::evolve
