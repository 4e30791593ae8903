#pragma once

#include <functional>
#include <string>

#include "api/evolve.hpp"
#include "cli/flags.hpp"

namespace rulewright::cli {

/// The flags that the `evolve` commands share, and the running and printing that they steer.
class EvolveFlags {
public:
    using Call = std::function<api::EvolveResult(const api::OpenedGame&)>;
    /// Prints a result's details under its heading.
    using Show = std::function<void(const evolve::Result&)>;

    /// The flags fill in `run`, which must outlive this. The time is for the help.
    void add_to(const Command& command, api::EvolveRun& run, const std::string& name,
                Seconds default_time);
    /// `--keep-results` and `--drop-results`.
    void add_steering_to(const Command& command) const;

    [[nodiscard]] bool json() const { return json_; }

    /// Completes the options, makes the call and prints what it gives. Progress goes to one line of
    /// the terminal, unless the options already say where it goes.
    [[nodiscard]] Exit run(const Call& call, const Show& show) const;

private:
    std::optional<Command> command_;
    std::string name_;
    GameFlags game_;
    api::EvolveRun* run_ = nullptr;
    bool json_ = false;
    bool no_mpi_ = false;
};

/// `--weight` and `--gate`.
void add_scoring_flags(const Command& command, api::Scoring& scoring);

void add_evolve_levels(const Command& parent);
void add_evolve_rules(const Command& parent);
void add_evolve_game(const Command& parent);
void add_evolve_pack(const Command& parent);

}  // namespace rulewright::cli
