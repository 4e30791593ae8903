#include "review/trace.hpp"

namespace rulewright {

Trace trace_of(World& world, std::span<const Move> moves, Budget& budget) {
    const Start start = world.start();
    Trace trace{.states = {start.state}, .outcome = start.outcome};
    StateBatch batch;
    Successors next;
    for (const Move move : moves) {
        if (trace.outcome != Outcome::Running) break;
        batch.clear();
        batch.push_back(trace.states.back());
        world.expand(batch, next, budget);
        const auto step = std::ranges::find(next.steps, move, &Step::move);
        if (step == next.steps.end()) continue;
        const auto row = static_cast<std::size_t>(step - next.steps.begin());
        const State fired = next.fired.empty() ? State{} : next.fired[row];
        trace.moves.push_back(move);
        trace.states.emplace_back(next.states[row].begin(), next.states[row].end());
        trace.fired.emplace_back(fired.begin(), fired.end());
        trace.outcome = step->outcome;
    }
    return trace;
}

void find_change(State before, State after, State ignored, OwnedState& change) {
    change.resize(std::max(before.size(), after.size()));
    for (std::size_t word = 0; word < change.size(); ++word)
        change[word] = (word_of(before, word) ^ word_of(after, word)) & ~word_of(ignored, word);
}

void add_bits(OwnedState& bits, State more) {
    bits.resize(std::max(bits.size(), more.size()));
    for (std::size_t word = 0; word < more.size(); ++word) bits[word] |= more[word];
}

}  // namespace rulewright
