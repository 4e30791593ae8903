#pragma once

#include <functional>
#include <sstream>
#include <string>
#include <vector>

#include "cli/flags.hpp"
#include "cli/values.hpp"
#include "evolve/fitness.hpp"
#include "evolve/run.hpp"

namespace rulewright::cli {

/// The flags that the `evolve` commands share, and the running and printing that they steer.
class EvolveFlags {
public:
    using Evolver = std::function<evolve::Evolved(const evolve::RunOptions&)>;

    /// The time is for runs that are given neither `--time` nor `--generations`.
    void add_to(const Command& command, const std::string& name, Seconds default_time);
    /// `--keep-results` and `--drop-results`.
    void add_steering_to(const Command& command);

    [[nodiscard]] std::shared_ptr<const Game> load() const { return game_.load(); }
    [[nodiscard]] bool json() const { return json_; }
    [[nodiscard]] bool count_given() const { return count_given_; }
    [[nodiscard]] bool islands_given() const { return islands_given_; }
    [[nodiscard]] bool bounded() const { return options_.generations || limits_.limits().time; }

    /// `show` prints a result's details under its heading.
    [[nodiscard]] Exit run(const Evolver& evolver,
                           const std::function<void(const evolve::Result&)>& show) const;

private:
    std::optional<Command> command_;
    std::string name_;
    Seconds default_time_{};
    GameFlags game_;
    LimitFlags limits_;
    evolve::RunOptions options_;
    bool json_ = false;
    bool no_mpi_ = false;
    bool count_given_ = false;
    bool islands_given_ = false;
};

/// `--weight` and `--gate`, for those of the given names or, with none, for all.
void add_fitness_flags(const Command& command, evolve::Weights& weights, evolve::Gates& gates,
                       const std::vector<std::string>& names);

/// Reads `1,3` as the ids or positions 0 and 2.
template <class Id>
[[nodiscard]] Command::Reader numbers_into(std::vector<Id>& ids) {
    return [&ids](const std::string& text) {
        std::istringstream numbers(text + ',');
        for (std::string number; std::getline(numbers, number, ',');)
            ids.push_back(static_cast<Id>(parse_count(number, 1, UINT32_MAX) - 1));
    };
}

/// Throws `InputError` if the game's levels are not grids.
[[nodiscard]] const GridGame& grid_of(const Game& game);

/// "moves 31, effort 1204".
[[nodiscard]] std::string describe_scores(const evolve::Scores& scores);

void add_evolve_levels(const Command& parent);
void add_evolve_rules(const Command& parent);
void add_evolve_game(const Command& parent);
void add_evolve_pack(const Command& parent);

}  // namespace rulewright::cli
