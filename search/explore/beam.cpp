#include "search/explore/beam.hpp"

#include "search/explore/bits.hpp"

namespace rulewright::explore {

void Beam::add(const Candidate& candidate) {
    constexpr std::size_t most_layers = 512;
    const Distance& distance = candidate.distance;
    const auto rarity_among = [&](std::size_t partition) {
        return rarity_.note(partition, candidate.arrangement, candidate.flips);
    };
    std::size_t layer = 0;
    unsigned priority = 0;
    switch (layering_) {
        case Layering::Depth:
            layer = candidate.depth;
            priority = 2 * distance.by_pushes + rarity_among(distance.unmet_group());
            break;
        case Layering::Change:
            layer = count_bits(candidate.arrangement);
            priority = distance.by_pushes + 2 * rarity_among(distance.by_pushes);
            break;
        case Layering::UnmetGoals:
            layer = distance.unmet;
            priority = distance.by_pushes + 2 * rarity_among(distance.unmet_group());
            break;
    }
    layer = std::min(layer, most_layers - 1);
    if (layer >= layers_.size()) layers_.resize(layer + 1);
    layers_[layer].push({static_cast<int>(priority) + candidate.stubbornness, candidate.id,
                         candidate.stubbornness});
    ++size_;
}

}  // namespace rulewright::explore
