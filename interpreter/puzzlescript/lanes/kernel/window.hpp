#pragma once

#include "interpreter/puzzlescript/lanes/kernel/word.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

inline constexpr Spot window_spots = lane_count >= 256 ? 256 : 128;
static_assert(widest_window % window_spots == 0);

/// One bit for each of `window_spots` spots in a row. Where a `Word` looks at one cell of many
/// boards, a window looks at many cells, so most boards fit in a single one.
struct Window {
    using Vector [[gnu::vector_size(window_spots / 8)]] = std::uint64_t;
    Vector bits;
};

inline Window operator&(const Window& a, const Window& b) {
    return {a.bits & b.bits};
}
inline Window operator~(const Window& a) {
    return {~a.bits};
}
inline void operator&=(Window& a, const Window& b) {
    a.bits &= b.bits;
}
inline void operator|=(Window& a, const Window& b) {
    a.bits |= b.bits;
}

inline bool any(const Window& window) {
#if RULEWRIGHT_LANES >= 256
    const auto bits = reinterpret_cast<__m256i>(window.bits);
    return _mm256_testz_si256(bits, bits) == 0;
#else
    return (window.bits[0] | window.bits[1]) != 0;
#endif
}

inline Window load_window(const std::uint64_t* bits) {
    // With `memcpy`, GCC would copy the two halves through the stack, and stall on reading them.
    using Unaligned [[gnu::vector_size(window_spots / 8), gnu::aligned(8), gnu::may_alias]] =
        std::uint64_t;
    static_assert(alignof(Unaligned) == 8);
    return {*reinterpret_cast<const Unaligned*>(bits)};
}

/// Calls `visit(spot)` for each bit that is set, in order. The window begins at `first`.
template <class Visit>
[[gnu::always_inline]] inline void for_each_spot_in(const Window& window, Spot first, Visit visit) {
    // One bit for each part of 64 spots that has any, so that the empty ones cost no branch.
    unsigned parts = 0;
    for (int part = 0; part < window_spots / 64; ++part)
        parts |= (window.bits[part] != 0 ? 1U : 0U) << part;
    for (; parts != 0; parts &= parts - 1) {
        const int part = std::countr_zero(parts);
        for (std::uint64_t bits = window.bits[part]; bits != 0; bits &= bits - 1)
            visit(first + part * 64 + std::countr_zero(bits));
    }
}

/// An array of bits that can be read a window at a time, from any position. Reading may begin up
/// to `margin` bits before the first or after the last, where the bits are zero.
class BitArray {
public:
    BitArray(std::size_t size, std::size_t margin)
        : words_((size + 63) / 64),
          storage_(words_ + 2 * (margin + widest_window) / 64 + 4),
          bits_(storage_.data() + margin / 64 + 1) {}

    [[nodiscard]] Window window(Offset position) const {
        const std::uint64_t* const first = bits_ + (position >> 6);
        const int shift = position & 63;
        return {load_window(first).bits >> shift | load_window(first + 1).bits << 1
                                                                               << (63 - shift)};
    }

    void set(Offset position) { bits_[position >> 6] |= std::uint64_t{1} << (position & 63); }

    /// Returns by how much that changed the bit: -1, 0 or 1.
    int assign(Offset position, bool value) {
        std::uint64_t& bits = bits_[position >> 6];
        const std::uint64_t was = bits >> (position & 63) & 1U;
        const std::uint64_t is = value ? 1 : 0;
        bits = (bits & ~(std::uint64_t{1} << (position & 63))) | is << (position & 63);
        return static_cast<int>(is) - static_cast<int>(was);
    }

    /// Clears `count` bits from this one. There must be at least one.
    void clear(Offset position, Offset count) {
        const Offset last = position + count - 1;
        std::uint64_t mask = ~std::uint64_t{0} << (position & 63);
        for (Offset word = position >> 6; word < last >> 6; ++word, mask = ~std::uint64_t{0})
            bits_[word] &= ~mask;
        bits_[last >> 6] &= ~(mask & ~std::uint64_t{0} >> (63 - (last & 63)));
    }

    /// Takes the bits of an array of the same size, and leaves that one zero.
    void take_from(BitArray& other) {
        for (std::size_t word = 0; word < words_; ++word)
            bits_[word] = std::exchange(other.bits_[word], 0);
    }

private:
    std::size_t words_;
    Pages<std::uint64_t> storage_;
    std::uint64_t* bits_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
