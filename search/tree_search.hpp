#pragma once

#include "search/column.hpp"
#include "search/method.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// What the searches that choose their own order share: each state once, with the way to it.
class TreeSearch : public Method {
public:
    /// Up to `count` of the moves that it has made, from all over its tree. Row i of `before` led
    /// to row i of `after`.
    void sample_moves(std::size_t count, StateBatch& before, StateBatch& after) const;

protected:
    struct Child {
        StateId id{};
        StateId parent{};
        /// Otherwise it was known, and this is a shorter way to it.
        bool fresh = true;
    };

    static constexpr StateId root{0};

    /// With `takes_shortcuts`, a known state is reported again when a shorter way to it turns up.
    explicit TreeSearch(World& world, bool takes_shortcuts = false);

    /// Returns the successors that are new or now nearer the start, until the next call. If one
    /// wins, the search is finished. `own_bytes` is the memory that the subclass holds.
    std::span<const Child> expand(std::span<const StateId> states, Budget& budget,
                                  std::size_t own_bytes);

    [[nodiscard]] State state(StateId id) const { return store_[id]; }
    [[nodiscard]] std::size_t depth(StateId id) const { return nodes_[index(id)].depth; }
    [[nodiscard]] StateId parent(StateId id) const { return nodes_[index(id)].parent; }
    [[nodiscard]] Moves moves_to(StateId id) const;

    /// A batch that grows with the search: a small one keeps to the best states, and a large
    /// one fills the lanes.
    [[nodiscard]] std::size_t growing_batch(std::size_t least) const;

private:
    struct Node {
        StateId parent{};
        std::uint32_t depth = 0;
    };

    bool takes_shortcuts_;
    StateStore store_;
    Column<Node> nodes_;
    StateBatch batch_;
    std::vector<StateId> batch_ids_;
    Successors successors_;
    std::vector<StateId> ids_;
    std::vector<Child> children_;
};

}  // namespace rulewright
