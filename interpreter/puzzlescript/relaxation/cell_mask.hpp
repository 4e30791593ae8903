#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "interpreter/grid.hpp"

namespace rulewright::puzzlescript::relaxation {

/// A set of cells on a board of up to 256, with one bit for each.
class CellMask {
public:
    static constexpr std::size_t most_cells = 256;

    CellMask() = default;
    /// From a row of `CellSets`.
    explicit CellMask(std::span<const std::uint64_t> words) {
        for (std::size_t word = 0; word < words.size(); ++word) words_[word] = words[word];
    }

    void add(Cell cell) { words_[index(cell) / 64] |= std::uint64_t{1} << index(cell) % 64; }

    [[nodiscard]] bool any() const { return (words_[0] | words_[1] | words_[2] | words_[3]) != 0; }

    friend CellMask operator&(const CellMask& a, const CellMask& b) {
        return made_of([&](std::size_t word) { return a.words_[word] & b.words_[word]; });
    }
    friend CellMask operator|(const CellMask& a, const CellMask& b) {
        return made_of([&](std::size_t word) { return a.words_[word] | b.words_[word]; });
    }
    /// The cells of `a` that are not in `b`.
    friend CellMask operator-(const CellMask& a, const CellMask& b) {
        return made_of([&](std::size_t word) { return a.words_[word] & ~b.words_[word]; });
    }
    void operator&=(const CellMask& other) { *this = *this & other; }
    void operator|=(const CellMask& other) { *this = *this | other; }

    /// Adds `by` to the number of each cell. It must be from -63 to 63, and not zero.
    [[nodiscard]] CellMask shifted(int by) const {
        if (by > 0) {
            return made_of([&](std::size_t word) {
                return words_[word] << by | (word > 0 ? words_[word - 1] >> (64 - by) : 0);
            });
        }
        return made_of([&](std::size_t word) {
            return words_[word] >> -by | (word < 3 ? words_[word + 1] << (64 + by) : 0);
        });
    }

    /// Calls `visit(cell)` in ascending order.
    template <class Visit>
    void for_each(Visit visit) const {
        for (std::size_t word = 0; word < words_.size(); ++word) {
            for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1)
                visit(make_id<Cell>(word * 64 + static_cast<std::size_t>(std::countr_zero(bits))));
        }
    }

private:
    template <class WordAt>
    [[gnu::always_inline]] static CellMask made_of(WordAt word_at) {
        CellMask mask;
        mask.words_ = {word_at(0), word_at(1), word_at(2), word_at(3)};
        return mask;
    }

    std::array<std::uint64_t, most_cells / 64> words_{};
};

/// Moves sets of cells about on a board of one size.
class Stepper {
public:
    [[nodiscard]] static bool fits(Size size) {
        return size.area() <= CellMask::most_cells && size.width < 64;
    }

    explicit Stepper(Size size) : by_{-size.width, size.width, -1, 1} {
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x) {
                const Cell cell = size.cell({x, y});
                board_.add(cell);
                for (const Direction direction : all_directions) {
                    if (size.contains(Point{x, y}.moved(direction)))
                        can_leave_[index(direction)].add(cell);
                }
            }
        }
    }

    [[nodiscard]] const CellMask& board() const { return board_; }
    /// The neighbours of the cells in that direction.
    [[nodiscard]] CellMask after(const CellMask& cells, Direction direction) const {
        return (cells & can_leave_[index(direction)]).shifted(by_[index(direction)]);
    }
    /// The cells whose neighbour in that direction is one of these.
    [[nodiscard]] CellMask before(const CellMask& cells, Direction direction) const {
        return cells.shifted(-by_[index(direction)]) & can_leave_[index(direction)];
    }

private:
    /// By `Direction`.
    std::array<int, 4> by_;
    std::array<CellMask, 4> can_leave_;
    CellMask board_;
};

}  // namespace rulewright::puzzlescript::relaxation
