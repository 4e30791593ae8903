#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "evolve/archive.hpp"

namespace rulewright::evolve {

/// The making of one candidate. All that it may depend on is here, so that it comes out the same
/// on any thread or machine.
struct Job {
    /// Its island's, as the generation began.
    const Archive& archive;
    /// Counts the jobs of the whole run.
    std::uint64_t serial = 0;
    /// Counts those of its island in this generation.
    std::size_t place = 0;
    Random random;
    /// The run's limits and clock.
    const Budget& run;
    Tally tally;
    /// The user has chosen results to breed on from, so candidates should descend from the archive.
    bool is_steered = false;
};

/// For one search of at most this many states, with work to match and no more time than the run
/// has left. Throws `LimitReached` once the run is over.
[[nodiscard]] Limits search_limits(const Budget& run, std::uint64_t states);

/// Everything that steers a run, by name. A run resumes only with the same.
using Settings = std::map<std::string, std::string>;

/// One kind of evolution. Many threads use it at once.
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

    /// Chooses up to `count` that differ from each other. Both lists are fittest first.
    [[nodiscard]] virtual std::vector<Result> present(const std::vector<Design>& finished,
                                                      std::size_t count) const = 0;
};

/// Tells one game's text from another's.
[[nodiscard]] std::string fingerprint(std::string_view text);
[[nodiscard]] std::string fingerprint(const GridGame& game);

[[nodiscard]] std::string title_of(const Game& game);

}  // namespace rulewright::evolve
