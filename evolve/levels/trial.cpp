#include "evolve/levels/trial.hpp"

#include <algorithm>

#include "interpreter/random.hpp"
#include "interpreter/state_bits.hpp"
#include "review/hardness.hpp"
#include "search/estimate.hpp"
#include "verify/needs.hpp"

namespace rulewright::evolve {
namespace {

/// A guided search costs several times what breadth-first search does for each state.
constexpr std::uint64_t states_for_a_guided_expansion = 8;
constexpr std::uint64_t room_to_explore = 4;
constexpr std::size_t random_play_length = 1000;
/// In the engine's units of work.
constexpr std::uint64_t work_to_set_up = 50'000;
constexpr std::uint64_t work_to_store_a_state = 30;

}  // namespace

/// Runs `work` with a fresh budget, and adds what it spends to `work_`. If decoration turns out to
/// matter after the level has been solved, the candidate counts as undecided, since that is too
/// rare to be worth searching again.
template <class Work>
auto Trial::metered(Work work) {
    struct Meter {
        Budget budget;
        std::uint64_t& total;
        ~Meter() { total += budget.spent(); }
    } meter{Budget(limits_), work_};
    try {
        return work(meter.budget);
    } catch (const DecorationMatters&) {
        if (result_.status != Status::Solved) throw;
        throw LimitReached(Limit::Incomplete);
    }
}

Trial::Trial(const GridGame& game, const Layout& layout, const Limits& limits, bool or_guided)
    : limits_(limits) {
    const std::unique_ptr<GridGame> alone = game.with_levels({layout});
    result_ = with_reduced_world({.track_rules = true}, [&](const WorldOptions& options) {
        world_ = metered([&](Budget& budget) { return alone->world(LevelId{}, options, budget); });
        SearchResult found = run(Algorithm::BreadthFirst, std::nullopt);
        // Shorten the best-first solution. Otherwise evolution would reward levels that merely lead
        // this search on detours.
        if (found.status == Status::Unknown && or_guided && limits.states)
            found = run(Algorithm::BestFirst, *limits.states / states_for_a_guided_expansion, true);
        if (found.status == Status::Solved) steps_ = play(found.moves);
        return found;
    });
    work_ += work_to_set_up;
    // If the win conditions hold from the start, as when the last crate has been removed, any move
    // wins.
    const auto is_won_already = [&] {
        return !world_->info().goals.empty() &&
               Estimator(*world_)(world_->start().state).unmet == 0;
    };
    if (result_.status != Status::Solved) {
        failed_gate_ = result_.status == Status::Unsolvable ? Gate::Solvable : Gate::Decided;
    } else if (solution().empty() || (solution().size() == 1 && is_won_already())) {
        failed_gate_ = Gate::Moves;
    }
}

SearchResult Trial::run(Algorithm algorithm, std::optional<std::uint64_t> expansions,
                        bool shorten) {
    limits_.expansions = expansions;
    SearchResult found = metered([&](Budget& budget) {
        return search(*world_, {.algorithm = algorithm, .shorten = shorten}, budget);
    });
    limits_.expansions.reset();
    work_ += work_to_store_a_state * found.states;
    return found;
}

/// The result has one more step than there are moves, for the final state.
std::vector<Trial::PlayedStep> Trial::play(std::span<const Move> moves) {
    return metered([&](Budget& budget) {
        std::vector<PlayedStep> steps{{world_->start().state}};
        StateBatch here;
        Successors successors;
        for (const Move move : moves) {
            here.clear();
            here.push_back(steps.back().state);
            world_->expand(here, successors, budget);
            PlayedStep next{steps.back().state};
            for (std::size_t row = 0; row < successors.steps.size(); ++row) {
                const bool is_made = successors.steps[row].move == move;
                if (is_made)
                    next.state.assign(successors.states[row].begin(), successors.states[row].end());
                const State fired = row < successors.fired.size() ? successors.fired[row] : State();
                OwnedState& all = is_made ? steps.back().fired : steps.back().fired_otherwise;
                all.resize(std::max(all.size(), fired.size()));
                for (std::size_t word = 0; word < fired.size(); ++word) all[word] |= fired[word];
            }
            steps.push_back(std::move(next));
        }
        return steps;
    });
}

double Trial::hardness() {
    return metered(
        [&](Budget& budget) { return rulewright::hardness_of(*world_, solution(), budget).value; });
}

Trial::Effort Trial::effort() {
    const auto effort_of = [](const SearchResult& found) {
        return Effort{found.expanded,
                      found.expanded - std::min<std::uint64_t>(found.expanded, found.moves.size())};
    };
    Effort least = effort_of(result_);
    for (const Algorithm algorithm : {Algorithm::BestFirst, Algorithm::AStar}) {
        const SearchResult found = run(algorithm, least.expanded);
        if (found.status != Status::Solved) continue;
        least = {std::min(least.expanded, found.expanded),
                 std::min(least.off_path, effort_of(found).off_path)};
    }
    return least;
}

bool Trial::fires(std::span<const RuleId> rules) const {
    return count_uses(rules) > 0;
}

std::size_t Trial::count_uses(std::span<const RuleId> rules) const {
    const OwnedState bits = rule_bits(rules);
    const auto is_use = [&](std::size_t step) { return share_a_bit(steps_[step].fired, bits); };
    std::size_t uses = 0;
    for (std::size_t step = 0; step < solution().size(); ++step) {
        const bool runs_on =
            step > 0 && is_use(step - 1) && solution()[step - 1] == solution()[step];
        if (is_use(step) && !runs_on) ++uses;
    }
    return uses;
}

std::size_t Trial::count_together(std::span<const RuleId> some,
                                  std::span<const RuleId> others) const {
    const OwnedState first = rule_bits(some);
    const OwnedState second = rule_bits(others);
    return static_cast<std::size_t>(std::ranges::count_if(steps_, [&](const PlayedStep& step) {
        return share_a_bit(step.fired, first) && share_a_bit(step.fired, second);
    }));
}

std::size_t Trial::count_choices(std::span<const RuleId> rules) const {
    const OwnedState bits = rule_bits(rules);
    return static_cast<std::size_t>(std::ranges::count_if(
        steps_, [&](const PlayedStep& step) { return share_a_bit(step.fired_otherwise, bits); }));
}

std::optional<Moves> Trial::win_without(std::span<const RuleId> rules) {
    if (!fires(rules)) return solution();
    const SearchResult found = metered([&](Budget& budget) {
        return search_without_firing(*world_, rules, {.algorithm = Algorithm::BreadthFirst},
                                     budget);
    });
    work_ += work_to_store_a_state * found.states;
    if (found.status == Status::Unknown) throw LimitReached(found.limit.value_or(Limit::States));
    return found.status == Status::Solved ? std::optional(found.moves) : std::nullopt;
}

std::vector<bool> Trial::cells_touched(std::span<const Move> moves) {
    std::vector<bool> touched(world_->info().size.area());
    std::optional<Snapshot> start;
    std::vector<Cell> changed;
    for (const PlayedStep& step : std::ranges::equal(moves, solution()) ? steps_ : play(moves)) {
        const Snapshot now = snapshot_of(*world_, step.state);
        if (!start) start = now;
        for (std::size_t object = 0; object < now.cells.size(); ++object)
            std::ranges::set_symmetric_difference(now.cells[object], start->cells[object],
                                                  std::back_inserter(changed));
    }
    for (const Cell cell : changed) touched[index(cell)] = true;
    return touched;
}

const StateGraph& Trial::graph() {
    if (graph_) return *graph_;
    StateGraph& graph = graph_.emplace(*world_);
    const std::optional<std::uint64_t> states = limits_.states;
    limits_.states = room_to_explore * std::max<std::uint64_t>(result_.states, 250);
    try {
        metered([&](Budget& budget) {
            while (!graph.complete()) graph.deepen(budget);
        });
    } catch (const LimitReached& stop) {
        // A partial graph is good enough. One that the clock cut short is not, since its size would
        // differ from run to run.
        if (stop.limit() == Limit::Time || stop.limit() == Limit::Interrupt) throw;
    }
    limits_.states = states;
    work_ += 2 * work_to_store_a_state * graph.size();
    live_ = live_states(graph);
    return graph;
}

/// A move without an edge changes nothing.
Vertex Trial::follow(Vertex vertex, Move move) const {
    Vertex next = vertex;
    graph_->edges().for_each_edge(vertex, [&](Edge edge, Vertex target) {
        if (graph_->move(edge) == move) next = target;
    });
    return next;
}

std::size_t Trial::count_traps() {
    const Digraph& edges = graph().edges();
    std::size_t traps = 0;
    Vertex vertex = 0;
    for (const Move move : solution()) {
        bool is_trap = false;
        edges.for_each_edge(vertex,
                            [&](Edge /*edge*/, Vertex target) { is_trap |= !live_[target]; });
        traps += is_trap;
        vertex = follow(vertex, move);
    }
    return traps;
}

bool Trial::one_key_wins() {
    const StateGraph& states = graph();
    return std::ranges::any_of(world_->info().moves, [&](const MoveInfo& key) {
        Vertex vertex = 0;
        for (std::size_t played = 0; played < random_play_length; ++played) {
            const Vertex next = follow(vertex, key.move);
            if (next == vertex) break;
            vertex = next;
        }
        return states.outcome(vertex) == Outcome::Won;
    });
}

double Trial::random_win_rate(std::size_t plays) {
    const StateGraph& states = graph();
    const std::vector<MoveInfo>& moves = world_->info().moves;
    Random random(plays);
    std::size_t wins = 0;
    for (std::size_t play = 0; play < plays; ++play) {
        Vertex vertex = 0;
        for (std::size_t left = random_play_length;
             left > 0 && live_[vertex] && vertex < states.edges().written() &&
             states.outcome(vertex) == Outcome::Running;
             --left, ++work_) {
            vertex = follow(vertex, moves[(random.next() >> 32) * moves.size() >> 32].move);
        }
        wins += states.outcome(vertex) == Outcome::Won;
    }
    return static_cast<double>(wins) / static_cast<double>(plays);
}

}  // namespace rulewright::evolve
