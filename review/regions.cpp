#include "review/regions.hpp"

#include <tuple>

#include "review/footprint.hpp"
#include "review/trace.hpp"

namespace rulewright {
namespace {

/// By state: where everything but the player is.
template <class Graph>
StateBatch arrangements_of(const Graph& states, Budget& budget) {
    const OwnedState walking = walking_bits(states.world());
    StateBatch arrangements;
    for (Vertex vertex = 0; vertex < states.size(); ++vertex)
        arrangements.widen(states.state(vertex).size());
    budget.check_memory(states.size() * arrangements.width() * sizeof(std::uint64_t));
    arrangements.resize(states.size());
    for (Vertex vertex = 0; vertex < states.size(); ++vertex) {
        budget.spend(1);
        const State state = states.state(vertex);
        const std::span<std::uint64_t> pieces = arrangements.row(vertex);
        for (std::size_t word = 0; word < pieces.size(); ++word)
            pieces[word] = word_of(state, word) & ~word_of(walking, word);
    }
    return arrangements;
}

template <class Graph>
Digraph walks_of(const Graph& states, const StateBatch& arrangements) {
    Digraph walks;
    for (Vertex state = 0; state < states.size(); ++state) walks.add_vertex();
    for (Vertex state = 0; state < states.size(); ++state) {
        states.edges().for_each_edge(state, [&](Edge /*edge*/, Vertex target) {
            if (same_state(arrangements[target], arrangements[state]) &&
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

template <class Graph>
RegionGraph::RegionGraph(const Graph& states, Budget& budget) {
    const StateBatch arrangements = arrangements_of(states, budget);
    regions_ = components_of(walks_of(states, arrangements));
    const Vertex count = *std::ranges::max_element(regions_) + 1;
    std::vector<std::uint32_t> members(count);
    for (Vertex state = 0; state < states.size(); ++state) {
        budget.spend(1);
        const Vertex from = regions_[state];
        members[from] = state;
        states.edges().for_each_edge(state, [&](Edge edge, Vertex target) {
            if (regions_[target] != from)
                interactions_.push_back({from, regions_[target], states.move(edge), edge});
        });
    }
    copy_rows(arrangements, members, pieces_);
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

template RegionGraph::RegionGraph(const StateGraph& states, Budget& budget);
template RegionGraph::RegionGraph(const Footprint& states, Budget& budget);

}  // namespace rulewright
