#include "evolve/levels/trial.hpp"

#include <algorithm>
#include <utility>

#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/random.hpp"
#include "interpreter/state_bits.hpp"
#include "review/hardness.hpp"
#include "review/time_shares.hpp"
#include "search/estimate.hpp"
#include "search/graph/graph_search.hpp"
#include "verify/needs.hpp"

namespace rulewright::evolve {
namespace {

/// A search stops for the caller's screen, and later for an attempt to prove it hopeless, once it
/// has stored so many states. By then it has cost about as much as that step does. The proof
/// succeeds less often for a search without some rules, so that one goes further first.
constexpr std::uint64_t states_before_screen = 200;
constexpr std::uint64_t states_before_proof = 500;
constexpr std::uint64_t states_before_proof_of_need = 2000;
/// A frontier may narrow again, so a search is given up only if it is set to need this many times
/// its limit on states. With less, levels that are longer than their parents begin to be lost.
constexpr std::uint64_t overrun_to_give_up = 2;
/// A guided search costs several times what breadth-first search does for each state.
constexpr std::uint64_t states_for_a_guided_expansion = 8;
constexpr std::uint64_t room_to_explore = 4;
constexpr std::size_t random_play_length = 1000;
/// In the engine's units of work.
constexpr std::uint64_t work_to_set_up = 50'000;
constexpr std::uint64_t work_to_store_a_state = 30;

/// Nothing is proved of other formats. Nor is it if a limit is reached, which the search will then
/// meet too.
bool is_hopeless(const Game& game, std::span<const RuleId> banned, Budget& budget) try {
    const puzzlescript::PuzzleScriptGame* script = game.as_puzzlescript();
    return script != nullptr && !script->may_be_won(LevelId{}, banned, budget);
} catch (const LimitReached&) {
    return false;
}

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

Trial::Trial(const GridGame& game, const Layout& layout, const Limits& limits, Search search,
             Screen screen, std::size_t moves_wanted)
    : limits_(limits), game_(game.with_levels({layout})), screen_(std::move(screen)) {
    result_ = with_reduced_world({.track_rules = true}, [&](const WorldOptions& options) {
        world_ = metered([&](Budget& budget) { return game_->world(LevelId{}, options, budget); });
        played_.emplace(*world_);
        SearchResult found =
            search == Search::Guided ? search_guided() : search_breadth_first({}, moves_wanted);
        if (found.status == Status::Unknown && search == Search::OrGuided && limits.states &&
            passes_screen())
            found = search_guided();
        if (found.status == Status::Solved) solution_ = play(found.moves);
        return found;
    });
    work_ += work_to_set_up;
    // If the win conditions hold from the start, as when the last crate has been removed, any move
    // wins.
    const auto is_won_already = [&] {
        return !world_->info().goals.empty() &&
               Estimator(*world_)(world_->start().state).unmet == 0;
    };
    if (failed_gate_) return;
    if (result_.status != Status::Solved) {
        failed_gate_ = result_.status == Status::Unsolvable ? Gate::Solvable : Gate::Decided;
    } else if (solution().empty() || (solution().size() == 1 && is_won_already())) {
        failed_gate_ = Gate::Moves;
    }
    if (!failed_gate_) (void)passes_screen();
    screen_ = nullptr;
}

bool Trial::passes_screen() {
    if (screen_) failed_gate_ = std::exchange(screen_, nullptr)();
    return !failed_gate_;
}

/// Searches the plays in which no banned rule fires.
SearchResult Trial::search_breadth_first(std::span<const RuleId> banned, std::size_t moves_wanted) {
    return metered([&](Budget& budget) {
        // The limit on states is looked at only between whole batches. Keeping to it exactly would
        // end each search that fails with some twenty ever smaller ones.
        Limits limits = limits_;
        const std::uint64_t most_states = std::exchange(limits.states, {}).value_or(UINT64_MAX);
        budget = Budget(limits);
        GraphSearch method(*played_, rule_bits(banned));
        const auto is_open_after = [&](std::uint64_t states) {
            while (!method.finished() && method.result().states < std::min(states, most_states))
                method.step(budget);
            return !method.finished();
        };
        const bool goes_on = is_open_after(states_before_screen) && passes_screen();
        const bool is_lost =
            goes_on &&
            is_open_after(banned.empty() ? states_before_proof : states_before_proof_of_need) &&
            is_hopeless(*game_, banned, budget);
        const auto has_room = [&] {
            return method.result().states < most_states &&
                   method.states_expected_at(moves_wanted) / overrun_to_give_up <= most_states;
        };
        while (goes_on && !is_lost && !method.finished() && has_room()) method.step(budget);
        const bool is_too_large = goes_on && !is_lost && !method.finished();

        SearchResult found = method.result();
        work_ += work_to_store_a_state * found.states;
        if (is_lost) found.status = Status::Unsolvable;
        if (is_too_large) found.limit = Limit::States;
        return found;
    });
}

/// The solution is shortened. Otherwise evolution would reward levels that merely lead this search
/// on detours.
SearchResult Trial::search_guided() {
    std::optional<std::uint64_t> expansions = limits_.states;
    if (expansions) *expansions /= states_for_a_guided_expansion;
    return run(Algorithm::BestFirst, expansions, true);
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

/// Plays the moves of a win. A search has made them within the limits, so this needs none.
Trial::Win Trial::play(std::span<const Move> moves) {
    const auto owned = [](State words) { return OwnedState(words.begin(), words.end()); };
    Win win{{.states = {world_->start().state}, .outcome = Outcome::Won}};
    Budget unlimited;
    StateId reached{};
    for (const Move move : moves) {
        const StateId state = reached;
        played_->expand({&state, 1}, unlimited);
        OwnedState fired_otherwise;
        played_->for_each_move(state, [&](const LazyGraph::Transition& next) {
            if (next.move != move) return add_bits(fired_otherwise, next.fired);
            reached = next.target;
            win.trace.moves.push_back(move);
            win.trace.states.push_back(owned(played_->state(reached)));
            win.trace.fired.push_back(owned(next.fired));
        });
        win.fired_otherwise.push_back(std::move(fired_otherwise));
    }
    return win;
}

double Trial::hardness() {
    return metered(
        [&](Budget& budget) { return hardness_of(*played_, solution_.trace, budget).value; });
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
    const auto is_use = [&](std::size_t step) {
        return share_a_bit(solution_.trace.fired[step], bits);
    };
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
    return static_cast<std::size_t>(std::ranges::count_if(solution_.trace.fired, [&](State fired) {
        return share_a_bit(fired, first) && share_a_bit(fired, second);
    }));
}

std::size_t Trial::count_choices(std::span<const RuleId> rules) const {
    const OwnedState bits = rule_bits(rules);
    return static_cast<std::size_t>(std::ranges::count_if(
        solution_.fired_otherwise, [&](State fired) { return share_a_bit(fired, bits); }));
}

std::optional<Moves> Trial::win_without(std::span<const RuleId> rules) {
    if (!fires(rules)) return solution();
    const SearchResult found = search_breadth_first(rules);
    if (found.status == Status::Unknown) throw LimitReached(found.limit.value_or(Limit::States));
    return found.status == Status::Solved ? std::optional(found.moves) : std::nullopt;
}

std::vector<bool> Trial::cells_touched(std::span<const Move> moves) {
    std::vector<bool> touched(world_->info().size.area());
    Win other;
    const bool is_solution = std::ranges::equal(moves, solution());
    if (!is_solution) other = metered([&](Budget& /*budget*/) { return play(moves); });
    const std::vector<OwnedState>& states = (is_solution ? solution_ : other).trace.states;
    std::vector<Cell> start;
    std::vector<Cell> now;
    std::vector<Cell> changed;
    OwnedState bits;
    for (std::size_t position = 0; position < world_->info().objects.size(); ++position) {
        const Thing object{{make_id<ObjectId>(position)}};
        bits.clear();
        if (world_->mark_bits(object.objects.front(), bits) && same_state(bits, {})) continue;
        locate(*world_, states.front(), object, start);
        for (const OwnedState& state : states) {
            locate(*world_, state, object, now);
            std::ranges::set_symmetric_difference(now, start, std::back_inserter(changed));
        }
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
        if (is_clock(stop.limit())) throw;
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
