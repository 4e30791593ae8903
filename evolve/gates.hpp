#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "evolve/design.hpp"

namespace rulewright::evolve {

/// The tests that a candidate must pass. Judging a candidate names the first one that it fails.
/// `gate_table` in gates.cpp says what each means, in the same order.
enum class Gate {
    Constraints,
    Habits,
    Compiles,
    Departures,
    Cheat,
    Solvable,
    Decided,
    Moves,
    Idea,
    Harder,
    NewRules,
    OldRules,
    ScanOrder,
    OneKey,
    RandomPlay,
    Review,
    Fitness,
};

/// A candidate that has passed, or the gate that stopped it.
template <class Passed>
using Judged = std::variant<Passed, Gate>;

/// The gate's name in checkpoints and logs.
[[nodiscard]] std::string_view name_of(Gate gate);

/// Counts a candidate that the gate stopped.
void count_stopped(Tally& tally, Gate gate);

/// Counts the candidate in the tally, and returns it if it has passed.
template <class Passed>
[[nodiscard]] std::optional<Passed> counted(Judged<Passed> judged, Tally& tally) {
    if (const Gate* gate = std::get_if<Gate>(&judged)) {
        count_stopped(tally, *gate);
        return std::nullopt;
    }
    ++tally.solved;
    return std::get<Passed>(std::move(judged));
}

/// For a run without results: what stopped most candidates, and what to change.
[[nodiscard]] std::string explain_failure(const Tally& tally);

}  // namespace rulewright::evolve
