#include "search/method.hpp"

#include <algorithm>

namespace rulewright {

Method::Method(World& world) : world_(world) {
    result_.states = 1;
    const Outcome outcome = world.start().outcome;
    if (outcome == Outcome::Won) succeed({});
    if (outcome == Outcome::Lost) exhaust();
}

void Method::step(Budget& budget) {
    try {
        advance(budget);
    } catch (const LimitReached& stop) {
        result_.limit = stop.limit();
    } catch (const std::bad_alloc&) {
        result_.limit = Limit::Memory;
    }
}

void Method::step_within(std::optional<std::size_t> memory, Budget& budget) {
    Budget share = budget.with_memory(memory);
    step(share);
    budget = share.with_memory(budget.limits().memory);
}

std::size_t Method::within_limits(std::size_t wanted, Budget& budget) const {
    const Limits& limits = budget.limits();
    budget.check();
    budget.check_states(result_.states);
    if (limits.states) {
        const std::size_t moves = std::max<std::size_t>(world_.info().moves.size(), 1);
        wanted = std::min(wanted, (*limits.states - result_.states) / moves + 1);
    }
    if (limits.expansions) {
        if (result_.expanded >= *limits.expansions) throw LimitReached(Limit::Expansions);
        wanted = std::min(wanted, *limits.expansions - result_.expanded);
    }
    return wanted;
}

void Method::succeed(Moves moves) {
    result_.status = Status::Solved;
    result_.shortest = moves.size() <= result_.none_within.value_or(0) + 1;
    result_.none_within.reset();
    result_.moves = std::move(moves);
}

void Method::exhaust() {
    result_.limit = cut_;
    if (cut_) return;
    result_.status = Status::Unsolvable;
    result_.none_within.reset();
}

std::optional<Step> sift(Successors& successors) {
    std::vector<Step>& steps = successors.steps;
    const auto ends = [](const Step& step) { return step.outcome != Outcome::Running; };
    auto kept = static_cast<std::size_t>(std::ranges::find_if(steps, ends) - steps.begin());
    for (std::size_t row = kept; row < steps.size(); ++row) {
        if (steps[row].outcome == Outcome::Won) return steps[row];
        if (steps[row].outcome == Outcome::Lost) continue;
        std::ranges::copy(successors.states[row], successors.states.row(kept).begin());
        steps[kept++] = steps[row];
    }
    steps.resize(kept);
    successors.states.resize(kept);
    return std::nullopt;
}

Moves moves_along(World& world, const StateBatch& path) {
    // These states were expanded within the limits once, so this is bounded without them.
    Budget unlimited;
    Successors successors;
    world.expand(path, successors, unlimited);
    Moves moves;
    for (std::size_t row = 0; row < successors.steps.size() && moves.size() + 1 < path.size();
         ++row) {
        const Step& step = successors.steps[row];
        if (step.parent == moves.size() && step.outcome == Outcome::Running &&
            same_state(successors.states[row], path[moves.size() + 1])) {
            moves.push_back(step.move);
        }
    }
    return moves;
}

}  // namespace rulewright
