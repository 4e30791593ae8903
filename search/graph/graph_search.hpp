#pragma once

#include "search/graph/lazy_graph.hpp"
#include "search/method.hpp"

namespace rulewright {

/// Breadth-first search on a graph that other searches share. It finds the solution that
/// `BreadthFirst` does. A batch may reach into the next depth, which keeps the lanes full, so the
/// counts of states differ a little and `none_within` is not given.
class GraphSearch final : public Method {
public:
    /// It makes no move that fires a rule of `banned`, which has a bit for each `RuleId`.
    explicit GraphSearch(LazyGraph& graph, OwnedState banned = {});

    void advance(Budget& budget) override;

    /// Roughly how many states it will have at this depth, if its frontier stays as wide as it is.
    [[nodiscard]] std::uint64_t states_expected_at(std::size_t depth) const;

private:
    void add_new_states();
    void add_successors(std::span<const StateId> states);
    [[nodiscard]] bool allows(const LazyGraph::Transition& move) const;
    [[nodiscard]] Moves moves_to(StateId last);

    LazyGraph& graph_;
    OwnedState banned_;
    /// The states in the order that they were reached, and the parent of each.
    ScratchArray<StateId> queue_;
    ScratchArray<StateId> parents_;
    /// By state.
    ScratchArray<bool> is_reached_;
    /// The depth that is being expanded, and the states that are no deeper. They are exact only
    /// under a limit on moves, where no batch reaches into the next depth.
    std::size_t depth_ = 0;
    std::size_t depth_end_ = 1;
};

}  // namespace rulewright
