#include "evolve/archive.hpp"

#include <algorithm>

namespace rulewright::evolve {
namespace {

constexpr std::size_t archive_capacity = 256;

bool are_rivals(const Design& a, const Design& b) {
    return a.behaviour == b.behaviour || a.niche == b.niche;
}

}  // namespace

bool Archive::would_admit(const Design& design) const {
    if (designs_.size() >= archive_capacity && design.fitness < designs_.back().fitness) {
        return false;
    }
    return std::ranges::none_of(designs_, [&](const Design& held) {
        return held.fitness > design.fitness && are_rivals(held, design);
    });
}

void Archive::admit(Design design) {
    if (!would_admit(design)) return;
    std::erase_if(designs_, [&](const Design& held) { return are_rivals(held, design); });
    const auto place =
        std::ranges::lower_bound(designs_, design.fitness, std::greater(), &Design::fitness);
    designs_.insert(place, std::move(design));
    if (designs_.size() > archive_capacity) designs_.pop_back();
}

const Design& Archive::pick(Random& random, double share, const Priority& priority) const {
    const Design* winner = &random.pick(designs_);
    const auto rounds = static_cast<std::size_t>(share * static_cast<double>(designs_.size()));
    for (std::size_t round = 0; round < rounds; ++round) {
        const Design& challenger = random.pick(designs_);
        if (priority(challenger) > priority(*winner)) winner = &challenger;
    }
    return *winner;
}

}  // namespace rulewright::evolve
