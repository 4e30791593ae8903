#pragma once

#include <bit>

#include "interpreter/state_batch.hpp"

/// Single bits of a packed state, or of a row of `Successors::fired`.
namespace rulewright {

/// Words past the end count as zero.
[[nodiscard]] inline std::uint64_t word_of(State words, std::size_t word) {
    return word < words.size() ? words[word] : 0;
}

[[nodiscard]] inline bool has_bit(State words, std::size_t bit) {
    return bit / 64 < words.size() && (words[bit / 64] >> bit % 64 & 1U) != 0;
}

[[nodiscard]] inline bool share_a_bit(State a, State b) {
    for (std::size_t word = 0; word < std::min(a.size(), b.size()); ++word) {
        if ((a[word] & b[word]) != 0) return true;
    }
    return false;
}

[[nodiscard]] inline std::size_t count_bits(State words) {
    std::size_t count = 0;
    for (const std::uint64_t word : words) count += static_cast<std::size_t>(std::popcount(word));
    return count;
}

/// `words` must be long enough to hold the bit.
inline void set_bit(OwnedState& words, std::size_t bit) {
    words[bit / 64] |= std::uint64_t{1} << bit % 64;
}

}  // namespace rulewright
