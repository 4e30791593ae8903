#include "evolve/breeder.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rulewright::evolve {

Limits search_limits(const Budget& run, std::uint64_t states) {
    // This is enough for any reasonable game, but it stops rules that loop or match without end.
    constexpr std::uint64_t work_for_a_state = 2000;
    Budget(run).check();
    Limits limits = run.remaining(run.limits());
    limits.states = std::min(states, limits.states.value_or(states));
    limits.work = states * work_for_a_state;
    return limits;
}

std::string fingerprint(std::string_view text) {
    return fmt::format("{:016x}", Random(text).state());
}

std::string fingerprint(const GridGame& game) {
    return fingerprint(game.canonical_text());
}

std::string title_of(const Game& game) {
    return game.info().title.empty() ? "an untitled game" : game.info().title;
}

}  // namespace rulewright::evolve
