#include "search/novelty.hpp"

#include <bit>

namespace rulewright {

void find_flips(State before, State after, std::vector<Flip>& flips) {
    flips.clear();
    for (std::size_t word = 0; word < after.size(); ++word) {
        for (auto bits = after[word] ^ (word < before.size() ? before[word] : 0); bits != 0;
             bits &= bits - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(bits));
            flips.push_back(static_cast<Flip>((word * 64 + bit) * 2 + (after[word] >> bit & 1U)));
        }
    }
}

bool PairNovelty::note(std::size_t of_class, State state, std::span<const Flip> flips) {
    if (state.size() > width_) {
        width_ = state.size();
        pairs_ = {};
    }
    std::uint64_t* const table = pairs_.table(of_class, 64 * width_ * width_);
    if (table == nullptr) return false;
    std::uint64_t unseen = 0;
    for (const Flip flip : flips) {
        if (flip % 2 == 0) continue;
        std::uint64_t* const seen = table + flip / 2 * width_;
        for (std::size_t word = 0; word < state.size(); ++word) {
            unseen |= state[word] & ~seen[word];
            seen[word] |= state[word];
        }
    }
    return unseen != 0;
}

unsigned FlipRarity::note(std::size_t of_class, State state, std::span<const Flip> flips) {
    std::uint32_t least = 1U << 20;
    if (std::uint32_t* const counts = counts_.table(of_class, 128 * state.size())) {
        for (const Flip flip : flips) least = std::min(least, counts[flip]++);
    }
    if (least < 4) return least;
    const auto digits = static_cast<unsigned>(32 - std::countl_zero(least));
    return 4 * (digits - 2) + (least >> (digits - 3) & 3U);
}

}  // namespace rulewright
