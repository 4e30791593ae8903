#include "search/shorten/vicinity.hpp"

#include <algorithm>

#include "search/column.hpp"
#include "search/method.hpp"
#include "search/state_store.hpp"

namespace rulewright {
namespace {

/// The states near a solution, with the moves between them.
class Vicinity {
public:
    Vicinity(World& world, const StateBatch& path, Budget& budget)
        : world_(world), budget_(budget), store_(budget.limits().memory) {
        store_.insert(path, ids_);
    }

    /// Expands the path itself, then outwards from all of it at once.
    void grow(std::size_t states) {
        const std::size_t on_path = store_.size();
        while (first_edge_.size() < store_.size() &&
               (first_edge_.size() < on_path || store_.size() < states)) {
            const std::size_t first = first_edge_.size();
            store_.gather(make_id<StateId>(first), std::min(store_.size() - first, batch_states),
                          batch_);
            world_.expand(batch_, successors_, budget_);
            budget_.check_memory(store_.bytes() + 2 * edges_.bytes() + world_.bytes());
            add_edges();
        }
        first_edge_.push_back(edges_.size());
    }

    [[nodiscard]] std::optional<Moves> shortest_way() const {
        struct Visit {
            StateId state;
            Move move;
            std::uint32_t previous;
        };
        std::vector<Visit> queue{{}};
        std::vector<bool> closed(store_.size(), true);
        std::fill_n(closed.begin() + 1, first_edge_.size() - 2, false);
        for (std::uint32_t next = 0; next < queue.size(); ++next) {
            const std::size_t from = index(queue[next].state);
            for (std::size_t edge = first_edge_[from]; edge < first_edge_[from + 1]; ++edge) {
                const auto [to, move, wins] = edges_[edge];
                if (wins) {
                    Moves moves{move};
                    for (std::uint32_t at = next; at != 0; at = queue[at].previous)
                        moves.push_back(queue[at].move);
                    return Moves(moves.rbegin(), moves.rend());
                }
                if (!closed[index(to)]) queue.push_back({to, move, next});
                closed[index(to)] = true;
            }
        }
        return std::nullopt;
    }

private:
    /// Only running states are stored: won and lost ones are never expanded.
    void add_edges() {
        const std::vector<Step>& steps = successors_.steps;
        running_.clear();
        for (std::size_t row = 0; row < steps.size(); ++row) {
            if (steps[row].outcome == Outcome::Running) running_.push_back(successors_.states[row]);
        }
        store_.insert(running_, ids_);
        auto id = ids_.begin();
        for (std::size_t parent = 0, row = 0; parent < batch_.size(); ++parent) {
            first_edge_.push_back(edges_.size());
            for (; row < steps.size() && steps[row].parent == parent; ++row) {
                if (steps[row].outcome == Outcome::Won)
                    edges_.push_back({{}, steps[row].move, true});
                if (steps[row].outcome == Outcome::Running)
                    edges_.push_back({*id++, steps[row].move, false});
            }
        }
    }

    struct Edge {
        StateId to;
        Move move;
        bool wins;
    };

    World& world_;
    Budget& budget_;
    StateStore store_;
    Column<Edge> edges_;
    /// For each expanded state, and one more.
    Column<std::size_t> first_edge_;
    StateBatch batch_;
    Successors successors_;
    StateBatch running_;
    std::vector<StateId> ids_;
};

}  // namespace

std::optional<Moves> shortest_in_vicinity(World& world, const StateBatch& path, std::size_t states,
                                          Budget& budget) {
    Vicinity vicinity(world, path, budget);
    vicinity.grow(states);
    return vicinity.shortest_way();
}

}  // namespace rulewright
