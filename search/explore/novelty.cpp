#include "search/explore/novelty.hpp"

#include <bit>

namespace rulewright::explore {

std::span<const Flip> find_flips(State before, State after, std::vector<Flip>& room) {
    if (room.size() < 64 * after.size()) room.resize(64 * after.size());
    Flip* last = room.data();
    for (std::size_t word = 0; word < after.size(); ++word) {
        for (auto bits = after[word] ^ (word < before.size() ? before[word] : 0); bits != 0;
             bits &= bits - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(bits));
            *last++ = static_cast<Flip>((word * 64 + bit) * 2 + (after[word] >> bit & 1U));
        }
    }
    return {room.data(), last};
}

bool PairNovelty::note(std::size_t partition, State state, std::span<const Flip> flips) {
    if (state.size() > width_) {
        width_ = state.size();
        pairs_ = {};
    }
    std::uint64_t* const table = pairs_.table(partition, 64 * width_ * width_);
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

unsigned FlipRarity::note(std::size_t partition, State state, std::span<const Flip> flips) {
    constexpr std::uint32_t most = 0xFFFF;
    std::uint32_t least = most;
    if (std::uint16_t* const counts = counts_.table(partition, 128 * state.size())) {
        for (const Flip flip : flips) {
            const std::uint32_t count = counts[flip];
            least = std::min(least, count);
            counts[flip] = static_cast<std::uint16_t>(std::min(count + 1, most));
        }
    }
    if (least < 4) return least;
    const auto digits = static_cast<unsigned>(32 - std::countl_zero(least));
    return 4 * (digits - 2) + (least >> (digits - 3) & 3U);
}

}  // namespace rulewright::explore
