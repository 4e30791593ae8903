#include "search/tree_search.hpp"

#include <algorithm>

namespace rulewright {

TreeSearch::TreeSearch(World& world, bool takes_shortcuts)
    : Method(world), takes_shortcuts_(takes_shortcuts) {
    store_.insert(world.start().state);
    nodes_.push_back({});
}

std::span<const TreeSearch::Child> TreeSearch::expand(std::span<const StateId> states,
                                                      Budget& budget, std::size_t own_bytes) {
    children_.clear();
    batch_.clear();
    batch_ids_.clear();
    const std::optional<std::size_t> move_limit = world_.info().move_limit;
    for (const StateId id : states) {
        const State state = store_[id];
        __builtin_prefetch(&state.front());
        __builtin_prefetch(&state.back());
    }
    for (const StateId id : states) {
        if (move_limit && depth(id) == *move_limit) {
            cut_ = Limit::Moves;  // there may be a shorter way to this state
            continue;
        }
        batch_.push_back(store_[id]);
        batch_ids_.push_back(id);
    }
    world_.expand(batch_, successors_, budget);
    result_.expanded += batch_.size();
    if (successors_.cut) cut_ = successors_.cut;
    if (const std::optional<Step> win = sift(successors_)) {
        Moves moves = moves_to(batch_ids_[win->parent]);
        moves.push_back(win->move);
        succeed(std::move(moves));
        return children_;
    }

    const std::size_t beside_store = own_bytes + world_.bytes() + nodes_.bytes();
    budget.check_memory(beside_store);
    if (const auto memory = budget.limits().memory) store_.limit_memory(*memory - beside_store);
    store_.insert(successors_.states, ids_);
    for (const StateId id : batch_ids_) __builtin_prefetch(&nodes_[index(id)]);
    for (std::size_t row = 0; row < ids_.size(); ++row) {
        const StateId from = batch_ids_[successors_.steps[row].parent];
        const Node node{from, nodes_[index(from)].depth + 1};
        if (index(ids_[row]) == nodes_.size()) {
            nodes_.push_back(node);
            children_.push_back({ids_[row], from, true});
        } else if (takes_shortcuts_ && node.depth < depth(ids_[row])) {
            nodes_[index(ids_[row])] = node;
            children_.push_back({ids_[row], from, false});
        }
    }
    result_.states = store_.size();
    budget.check_memory(beside_store + store_.bytes());
    result_.bytes = beside_store + store_.bytes();
    return children_;
}

Moves TreeSearch::moves_to(StateId id) const {
    std::vector<StateId> backwards{id};
    while (backwards.back() != root) backwards.push_back(parent(backwards.back()));
    StateBatch path;
    for (std::size_t i = backwards.size(); i-- > 0;) path.push_back(store_[backwards[i]]);
    return moves_along(world_, path);
}

void TreeSearch::sample_moves(std::size_t count, StateBatch& before, StateBatch& after) const {
    for (std::size_t id = 1; id < nodes_.size(); id += nodes_.size() / count + 1) {
        before.push_back(store_[nodes_[id].parent]);
        after.push_back(store_[make_id<StateId>(id)]);
    }
}

std::size_t TreeSearch::growing_batch(std::size_t least) const {
    constexpr std::size_t growth = 64;
    return std::clamp<std::size_t>(result_.expanded / growth, least, batch_states);
}

}  // namespace rulewright
