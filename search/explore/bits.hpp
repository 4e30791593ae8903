#pragma once

#include <bit>

#include "interpreter/state_bits.hpp"

/// Loops over the bits of a state, or of a set of cells that is kept in the same way.
namespace rulewright::explore {

/// Calls `visit(bit)` for each bit set in `word(0)`, `word(1)`... `word(words - 1)`.
template <class Word, class Visit>
void for_each_bit(std::size_t words, Word word, Visit visit) {
    for (std::size_t i = 0; i < words; ++i) {
        for (std::uint64_t bits = word(i); bits != 0; bits &= bits - 1)
            visit(i * 64 + static_cast<std::size_t>(std::countr_zero(bits)));
    }
}

template <class Visit>
void for_each_bit(State words, Visit visit) {
    for_each_bit(words.size(), [&](std::size_t i) { return words[i]; }, visit);
}

/// Adds a word to a hash.
[[nodiscard]] inline std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
    const std::uint64_t product = (hash + word + 1) * 0x9E3779B97F4A7C15;
    return product ^ product >> 32;
}

}  // namespace rulewright::explore
