#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/grid.hpp"

namespace rulewright::puzzlescript {

/// A set of cells for each object or layer, with one bit a cell (bitboards).
template <class Id>
class CellSets {
public:
    CellSets(std::size_t sets, Size size)
        : stride_((size.area() + 63) / 64), words_(sets * stride_) {}

    [[nodiscard]] std::span<const std::uint64_t> of(Id set) const {
        return {words_.data() + index(set) * stride_, stride_};
    }

    [[nodiscard]] bool has(Id set, Cell cell) const {
        return (of(set)[index(cell) / 64] >> index(cell) % 64 & 1U) != 0;
    }
    [[nodiscard]] bool empty(Id set) const {
        return std::ranges::all_of(of(set), [](std::uint64_t word) { return word == 0; });
    }

    /// Returns whether that changed the set.
    bool put(Id set, Cell cell, bool present) {
        if (has(set, cell) == present) return false;
        words_[index(set) * stride_ + index(cell) / 64] ^= std::uint64_t{1} << index(cell) % 64;
        return true;
    }

    /// A bit for each of the 64 cells from the one numbered `first`. Those off the board are zero.
    [[nodiscard]] std::uint64_t window(Id set, std::ptrdiff_t first) const {
        const auto word = [&](std::size_t position) {
            return position < stride_ ? of(set)[position] : 0;
        };
        const auto position = static_cast<std::size_t>(first >> 6);
        const auto shift = first & 63;
        return word(position) >> shift | word(position + 1) << 1 << (63 - shift);
    }

    /// Calls `visit(cell)` in ascending order.
    template <class Visit>
    void for_each(Id set, Visit visit) const {
        for (std::size_t word = 0; word < stride_; ++word) {
            for (std::uint64_t bits = of(set)[word]; bits != 0; bits &= bits - 1)
                visit(make_id<Cell>(word * 64 + static_cast<std::size_t>(std::countr_zero(bits))));
        }
    }

    [[nodiscard]] std::size_t size() const { return words_.size() / stride_; }
    [[nodiscard]] const std::vector<std::uint64_t>& words() const { return words_; }
    void assign(const std::vector<std::uint64_t>& words) { words_ = words; }
    void clear() { std::ranges::fill(words_, 0); }

private:
    std::size_t stride_;
    std::vector<std::uint64_t> words_;
};

}  // namespace rulewright::puzzlescript
