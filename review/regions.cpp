#include "review/regions.hpp"

#include <tuple>

#include "review/trace.hpp"

namespace rulewright {
namespace {

/// By state: where everything but the player is.
std::vector<StateId> arrange(const StateGraph& states, StateStore& arrangements, Budget& budget) {
    constexpr Vertex batch_size = 1024;
    const OwnedState walking = walking_bits(states.world());
    std::vector<StateId> all;
    std::vector<StateId> ids;
    StateBatch batch;
    OwnedState pieces;
    for (Vertex first = 0; first < states.size(); first += batch_size) {
        budget.spend(batch_size);
        batch.clear();
        for (Vertex state = first; state < std::min(first + batch_size, states.size()); ++state) {
            find_change({}, states.state(state), walking, pieces);
            batch.push_back(pieces);
        }
        arrangements.insert(batch, ids);
        all.insert(all.end(), ids.begin(), ids.end());
    }
    return all;
}

Digraph walks_of(const StateGraph& states, const std::vector<StateId>& arrangement) {
    Digraph walks;
    for (Vertex state = 0; state < states.size(); ++state) walks.add_vertex();
    for (Vertex state = 0; state < states.size(); ++state) {
        states.edges().for_each_edge(state, [&](Edge /*edge*/, Vertex target) {
            if (arrangement[target] == arrangement[state] &&
                states.outcome(target) == states.outcome(state))
                walks.add_edge(target);
        });
        walks.finish_vertex();
    }
    return walks;
}

}  // namespace

bool has_walking_bits(World& world) {
    std::vector<Cell> players;
    locate(world, world.start().state, world.info().player, players);
    OwnedState bits;
    return players.size() <= 1 &&
           std::ranges::all_of(world.info().player.objects,
                               [&](ObjectId object) { return world.mark_bits(object, bits); });
}

OwnedState walking_bits(World& world) {
    OwnedState bits;
    if (!has_walking_bits(world)) return bits;
    for (const ObjectId object : world.info().player.objects) world.mark_bits(object, bits);
    return bits;
}

RegionGraph::RegionGraph(const StateGraph& states, Budget& budget) {
    const std::vector<StateId> arrangement = arrange(states, arrangements_, budget);
    regions_ = components_of(walks_of(states, arrangement));
    const Vertex count = *std::ranges::max_element(regions_) + 1;
    arrangement_.resize(count);
    for (Vertex state = 0; state < states.size(); ++state) {
        budget.spend(1);
        const Vertex from = regions_[state];
        arrangement_[from] = arrangement[state];
        states.edges().for_each_edge(state, [&](Edge edge, Vertex target) {
            if (regions_[target] != from)
                interactions_.push_back({from, regions_[target], states.move(edge), edge});
        });
    }
    const auto key = [](const Interaction& one) { return std::tuple(one.from, one.to, one.move); };
    std::ranges::stable_sort(interactions_, {}, key);
    interactions_.erase(std::ranges::unique(interactions_, {}, key).begin(), interactions_.end());
    budget.check();

    for (Vertex region = 0; region < count; ++region) edges_.add_vertex();
    for (const Interaction& interaction : interactions_) {
        while (edges_.written() < interaction.from) edges_.finish_vertex();
        edges_.add_edge(interaction.to);
    }
    while (edges_.written() < count) edges_.finish_vertex();

    std::vector<Vertex> wins;
    won_.resize(count);
    for (const Vertex win : states.wins()) {
        if (!won_[regions_[win]]) wins.push_back(regions_[win]);
        won_[regions_[win]] = true;
    }
    live_ = can_reach(edges_, wins);
}

}  // namespace rulewright
