#include "search/explore/beam.hpp"

#include <algorithm>

#include "interpreter/state_bits.hpp"

namespace rulewright::explore {

void Beam::add(const Candidate& candidate) {
    const Distance& distance = candidate.distance;
    const auto rarity_among = [&](std::size_t partition) {
        return rarity_.note(partition, candidate.arrangement, candidate.flips);
    };
    Sibling sibling{.item = {candidate.stubbornness, candidate.id, candidate.stubbornness}};
    unsigned steps = distance.by_pushes;
    switch (layering_) {
        case Layering::Depth:
            sibling.layer = candidate.depth;
            steps *= 2;
            sibling.rarity = rarity_among(distance.unmet_group());
            break;
        case Layering::Change:
            sibling.layer = count_bits(candidate.arrangement);
            sibling.rarity = 2 * rarity_among(distance.by_pushes);
            break;
        case Layering::UnmetGoals:
            sibling.layer = distance.unmet;
            sibling.rarity = 2 * rarity_among(distance.unmet_group());
            break;
    }
    sibling.item.priority += static_cast<int>(steps);
    siblings_.push_back(sibling);
}

/// One rare interaction speaks for all that the same arrangement allows. Where a machine is built
/// and then run, the run shows a design to be good, but it is the design that must be built on.
void Beam::end_siblings() {
    constexpr std::size_t most_layers = 512;
    if (siblings_.empty()) return;
    const unsigned rarest = std::ranges::min(siblings_, {}, &Sibling::rarity).rarity;
    for (auto [item, layer, rarity] : siblings_) {
        // The first beam does without, for the games in which that misleads.
        if (layering_ != Layering::Depth) rarity = (rarity + 3 * rarest) / 4;
        item.priority += static_cast<int>(rarity);
        layer = std::min(layer, most_layers - 1);
        if (layer >= layers_.size()) layers_.resize(layer + 1);
        layers_[layer].push(item);
    }
    size_ += siblings_.size();
    siblings_.clear();
}

}  // namespace rulewright::explore
