#include "evolve/gates.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rulewright::evolve {
namespace {

struct GateInfo {
    std::string_view name;
    std::uint64_t Tally::* count;
    /// Completes a sentence that begins "60% of the candidates".
    std::string_view what;
    std::string_view advice;
};

/// By `Gate`.
constexpr GateInfo gate_table[] = {
    {"constraints", &Tally::invalid, "could not meet --keep, --keep-count, --symmetry and --size",
     "leave one of those out"},
    {"habits", &Tally::invalid, "broke a habit of the game's levels",
     "see `check --anatomy`, or give --set habits=none"},
    {"compiles", &Tally::invalid, "did not compile", "see `check --anatomy` for the game's pieces"},
    {"departures", &Tally::invalid, "went too far from the game's rules",
     "raise --gate departures or --gate rules"},
    {"cheat", &Tally::invalid, "changed a wall, a marker or the goal",
     "see `check --anatomy`, and name more pieces with --set piece=NAME"},
    {"solvable", &Tally::unsolvable, "were unsolvable", "start from a roomier --level"},
    {"decided", &Tally::undecided, "were too large to search",
     "choose a smaller --level, or raise --max-states"},
    {"moves", &Tally::trivial, "were won in too few moves", "lower --gate moves"},
    {"idea", &Tally::trivial, "could be won without a mechanic that they have to need",
     "ask for fewer with --needs, or choose another --level"},
    {"harder", &Tally::trivial, "were no harder than the start",
     "give more room with --size, or more --time"},
    {"new rules", &Tally::trivial, "played much the same without their new rules",
     "choose another --level, or give more --time"},
    {"old rules", &Tally::trivial, "left the game's own rules nothing to do",
     "choose a --level that needs them, or give --from-scratch"},
    {"scan order", &Tally::trivial, "rested on the order in which the engine scans the board",
     "give more --time"},
    {"one key", &Tally::trivial, "were won by pressing one key", "choose a larger --level"},
    {"random play", &Tally::trivial, "were won by random play", "raise --gate random"},
    {"review", &Tally::trivial, "had a shortcut or an idle piece", "give more --time"},
    {"fitness", &Tally::trivial, "were turned down by the fitness", "ask for less"},
};

}  // namespace

std::string_view name_of(Gate gate) {
    return gate_table[index(gate)].name;
}

void count_stopped(Tally& tally, Gate gate) {
    ++(tally.*gate_table[index(gate)].count);
    ++tally.stopped[std::string(name_of(gate))];
}

std::string explain_failure(const Tally& tally) {
    const std::uint64_t candidates = tally.candidates();
    if (candidates == 0) return "no candidate was judged in the time; give more --time";
    const auto stopped_by = [&](const GateInfo& gate) {
        const auto found = tally.stopped.find(std::string(gate.name));
        return found == tally.stopped.end() ? 0 : found->second;
    };
    const GateInfo& worst = *std::ranges::max_element(gate_table, {}, stopped_by);
    const std::string stops =
        fmt::format("{}% of the {} candidates {}", 100 * stopped_by(worst) / candidates, candidates,
                    worst.what);
    if (stopped_by(worst) == 0) return "no design was completed; give more --time";
    if (tally.solved == 0) return fmt::format("{}; {}", stops, worst.advice);
    return fmt::format("no design was completed, and {}; {}", stops, worst.advice);
}

}  // namespace rulewright::evolve
