#pragma once

#include <bit>
#include <cstdint>
#include <utility>

#include "search/column.hpp"

namespace rulewright {

/// The parent of each state, in under a byte a state. It suits breadth-first search, where each
/// state's parent was expanded no earlier than the last state's: state n sets bit `n + parent`.
class Lineage {
public:
    [[nodiscard]] std::size_t bytes() const { return words_.bytes(); }

    /// Adds `count` states. `parent_of(i)` gives the parent of each.
    template <class ParentOf>
    void add(std::size_t count, ParentOf parent_of) {
        if (words_.size() == 0) words_.push_back({0, 0});
        std::size_t last = words_.size() - 1;
        std::uint64_t bits = words_[last].bits;
        const std::size_t first = count_;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t bit = first + i + parent_of(i);
            for (; last < bit / 64; ++last) {
                words_[last].bits = std::exchange(bits, 0);
                words_.push_back({0, first + i});
            }
            bits |= std::uint64_t{1} << bit % 64;
        }
        words_[last].bits = bits;
        count_ += count;
    }

    [[nodiscard]] std::size_t parent_of(std::size_t state) const {
        std::size_t word = 0;
        for (std::size_t step = std::bit_floor(words_.size()); step > 0; step /= 2) {
            if (word + step < words_.size() && words_[word + step].states_before <= state)
                word += step;
        }
        std::uint64_t bits = words_[word].bits;
        for (std::size_t passed = words_[word].states_before; passed < state; ++passed)
            bits &= bits - 1;
        return word * 64 + static_cast<std::size_t>(std::countr_zero(bits)) - state;
    }

private:
    struct Word {
        std::uint64_t bits;
        std::size_t states_before;
    };

    Column<Word> words_;
    std::size_t count_ = 0;
};

}  // namespace rulewright
