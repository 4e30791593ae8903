#include "review/hardness.hpp"

#include <cmath>
#include <limits>
#include <queue>

#include "interpreter/state_bits.hpp"
#include "review/footprint.hpp"
#include "review/regions.hpp"
#include "review/trace.hpp"

namespace rulewright {
namespace {

/// The measure's two weights.
constexpr double bits_a_trap = 2;
constexpr double weight_of_rules = 2;

/// For estimates: the bits of one decision in the median level whose footprint can be searched.
constexpr double usual_bits_a_decision = 2;

constexpr std::uint64_t largest_footprint = 200'000;

/// What one interaction does, in enough detail to tell whether the next one only continues it.
struct Action {
    Move move = Move::Wait;
    OwnedState change;

    /// The same move on the same piece or, where no piece changes, just the same move.
    [[nodiscard]] bool continues(const Action& last) const {
        return move == last.move && (same_state(change, {}) || share_a_bit(change, last.change));
    }
};

struct ChoiceCost {
    double bits = 0;
    std::size_t decisions = 0;
    std::size_t traps = 0;
};

OwnedState footprint_of(const Trace& trace) {
    OwnedState footprint;
    OwnedState change;
    for (const OwnedState& state : trace.states) {
        find_change(trace.states.front(), state, {}, change);
        add_bits(footprint, change);
    }
    return footprint;
}

std::size_t rules_used(const Trace& trace) {
    OwnedState rules;
    for (const OwnedState& fired : trace.fired) add_bits(rules, fired);
    return count_bits(rules);
}

ChoiceCost estimated_choice_cost(World& world, const Trace& trace) {
    const OwnedState walking = walking_bits(world);
    std::size_t decisions = 0;
    std::optional<Action> last;
    for (std::size_t i = 0; i < trace.moves.size(); ++i) {
        Action action{trace.moves[i]};
        find_change(trace.states[i], trace.states[i + 1], walking, action.change);
        if (same_state(action.change, {})) continue;
        if (!last || !action.continues(*last)) ++decisions;
        last = std::move(action);
    }
    return {usual_bits_a_decision * static_cast<double>(decisions), decisions};
}

/// Dijkstra's search for the win whose decisions cost the fewest bits. The cost of an interaction
/// depends on the one before it, so the search's vertices are the interactions.
class EasiestWin {
public:
    explicit EasiestWin(const RegionGraph& regions)
        : regions_(regions),
          best_(regions.edges().edge_count(), {std::numeric_limits<double>::infinity()}),
          arrivals_(regions.edges().vertex_count()) {}

    ChoiceCost from(Vertex start, Budget& budget) {
        // Following only the best few ways into a region keeps the search linear.
        constexpr std::uint8_t most_arrivals = 8;
        if (!regions_.won(start)) leave(start, {}, nullptr);
        Action last;
        while (!queue_.empty()) {
            const auto [bits, edge] = queue_.top();
            queue_.pop();
            const Vertex region = regions_[edge].to;
            if (bits > best_[edge].bits || arrivals_[region] == most_arrivals) continue;
            if (regions_.won(region)) return best_[edge];
            budget.spend(1);
            ++arrivals_[region];
            describe(edge, last);
            leave(region, best_[edge], &last);
        }
        return {};
    }

private:
    void describe(Edge edge, Action& action) const {
        const Interaction& interaction = regions_[edge];
        action.move = interaction.move;
        find_change(regions_.pieces(interaction.from), regions_.pieces(interaction.to), {},
                    action.change);
    }

    void leave(Vertex region, ChoiceCost so_far, const Action* last) {
        double options = 0;
        bool trap = false;
        regions_.edges().for_each_edge(region, [&](Edge /*edge*/, Vertex target) {
            ++options;
            trap = trap || !regions_.live(target);
        });
        const ChoiceCost decided{so_far.bits + std::log2(options) + (trap ? bits_a_trap : 0),
                                 so_far.decisions + 1, so_far.traps + (trap ? 1 : 0)};
        regions_.edges().for_each_edge(region, [&](Edge edge, Vertex target) {
            if (!regions_.live(target)) return;
            describe(edge, next_);
            const ChoiceCost& then = last != nullptr && next_.continues(*last) ? so_far : decided;
            if (then.bits >= best_[edge].bits) return;
            best_[edge] = then;
            queue_.emplace(then.bits, edge);
        });
    }

    using Entry = std::pair<double, Edge>;

    const RegionGraph& regions_;
    std::vector<ChoiceCost> best_;
    std::vector<std::uint8_t> arrivals_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    Action next_;
};

ChoiceCost least_choice_cost(LazyGraph& graph, const Trace& trace, Budget& budget) {
    const Footprint states(graph, footprint_of(trace), largest_footprint, budget);
    const RegionGraph regions(states, budget);
    return EasiestWin(regions).from(regions.region_of(0), budget);
}

Hardness add_up(const Trace& trace, const ChoiceCost& cost, bool estimated) {
    // Changes of direction count for little, but without them every maze would score the same.
    double turns = 0;
    for (std::size_t i = 1; i < trace.moves.size(); ++i)
        turns += trace.moves[i] != trace.moves[i - 1] ? 1 : 0;
    const double bits = cost.bits + std::log2(1 + turns);
    const std::size_t rules = rules_used(trace);
    return {std::log2(1 + bits) + weight_of_rules * std::log2(1 + static_cast<double>(rules)),
            estimated,
            cost.decisions,
            cost.traps,
            bits,
            rules};
}

}  // namespace

Hardness hardness_of(World& world, std::span<const Move> solution, Budget& budget) {
    LazyGraph graph(world);
    return hardness_of(graph, trace_of(world, solution, budget), budget);
}

Hardness hardness_of(LazyGraph& graph, const Trace& trace, Budget& budget) {
    try {
        return add_up(trace, least_choice_cost(graph, trace, budget), false);
    } catch (const LimitReached&) {
        return add_up(trace, estimated_choice_cost(graph.world(), trace), true);
    }
}

Hardness hardness_of(const StateGraph& graph, Budget& budget) {
    return hardness_of(graph.world(), graph.moves_along(graph.path_to(graph.wins().at(0))), budget);
}

Hardness estimate_hardness(World& world, std::span<const Move> solution, Budget& budget) {
    const Trace trace = trace_of(world, solution, budget);
    return add_up(trace, estimated_choice_cost(world, trace), true);
}

}  // namespace rulewright
