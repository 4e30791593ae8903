#pragma once

#include <deque>

#include "search/push/floor.hpp"
#include "search/state_store.hpp"

namespace rulewright::push {

/// The arrangements that one search has seen, and what each came from. The player must stand on
/// the least spot of their region, so that walking makes no difference.
class Tree {
public:
    Tree(const Floor& floor, const Budget& budget);

    [[nodiscard]] std::size_t size() const { return parents_.size(); }
    [[nodiscard]] std::size_t bytes() const { return store_.bytes() + size() * sizeof(StateId); }

    struct Entry {
        StateId id;
        bool is_new;
    };
    /// One that is known keeps its parent.
    Entry insert(const Arrangement& arrangement, std::optional<StateId> parent);
    void set_parent(StateId child, StateId parent) { parents_[index(child)] = parent; }

    void read(StateId id, Arrangement& arrangement) const;
    /// Looks for one of another tree's arrangements.
    [[nodiscard]] std::optional<StateId> find(const Tree& other, StateId id) const {
        return store_.find(other.store_[id]);
    }
    /// From it back to its root.
    [[nodiscard]] std::vector<Arrangement> ancestry(StateId id) const;

private:
    StateStore store_;
    /// A root is its own parent.
    std::deque<StateId> parents_;
    /// The player's spot in the low bits, then a bit for each spot.
    OwnedState key_;
};

/// A search that can take turns with others.
class Searcher {
public:
    virtual ~Searcher() = default;

    /// Expands one arrangement and returns it. Empty when none is left, which proves that no
    /// solution exists unless an arrangement returned earlier ended one.
    virtual std::optional<StateId> advance(Budget& budget) = 0;

    [[nodiscard]] virtual const Tree& tree() const = 0;
    [[nodiscard]] virtual std::size_t bytes() const = 0;
};

}  // namespace rulewright::push
