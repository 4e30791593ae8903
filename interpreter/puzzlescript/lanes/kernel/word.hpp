#pragma once

#include "interpreter/puzzlescript/lanes/kernel.hpp"

/// The headers of this folder are compiled once for each word width, each time into a namespace of
/// their own. `kernel_64.cpp` and its siblings set the two macros.
namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

inline constexpr std::size_t lane_count = RULEWRIGHT_LANES;
inline constexpr std::size_t element_count = lane_count / 64;

#if RULEWRIGHT_LANES == 64
using Bits = Element;
#else
using Bits [[gnu::vector_size(lane_count / 8)]] = Element;
#endif

/// One bit for each board. A wide word is several 64-bit elements side by side, and lane k is bit
/// `k / element_count` of element `k % element_count`. With that numbering, transposing 64 words
/// leaves each lane's own 64 bits in the k-th element of the block.
struct alignas(lane_count / 8) Word {
    Bits bits;
};

inline Word operator&(const Word& a, const Word& b) {
    return {a.bits & b.bits};
}
inline Word operator|(const Word& a, const Word& b) {
    return {a.bits | b.bits};
}
inline Word operator^(const Word& a, const Word& b) {
    return {a.bits ^ b.bits};
}
inline Word operator~(const Word& a) {
    return {~a.bits};
}
inline void operator&=(Word& a, const Word& b) {
    a.bits &= b.bits;
}
inline void operator|=(Word& a, const Word& b) {
    a.bits |= b.bits;
}
inline void operator^=(Word& a, const Word& b) {
    a.bits ^= b.bits;
}

inline bool any(const Word& word) {
#if RULEWRIGHT_LANES == 512
    const auto bits = reinterpret_cast<__m512i>(word.bits);
    return _mm512_test_epi64_mask(bits, bits) != 0;
#elif RULEWRIGHT_LANES == 256
    const auto bits = reinterpret_cast<__m256i>(word.bits);
    return _mm256_testz_si256(bits, bits) == 0;
#elif RULEWRIGHT_LANES == 128
    return (word.bits[0] | word.bits[1]) != 0;
#else
    return word.bits != 0;
#endif
}

/// All lanes, or none.
inline Word everywhere(bool is_set) {
    return {Word{}.bits - Element{is_set}};
}

/// `a` in the lanes of the mask, `b` in the others.
inline Word blend(const Word& mask, const Word& a, const Word& b) {
    return b ^ ((a ^ b) & mask);
}

/// Returns the word and leaves it zero.
inline Word take(Word& word) {
    const Word taken = word;
    word = Word{};
    return taken;
}

/// Room for items, aligned for any word and not initialised. The standard library is compiled
/// without this width's instructions, so none of its containers may make, copy or return a word.
template <class Item>
class Buffer {
public:
    explicit Buffer(std::size_t size = 0) { reserve(size); }

    [[nodiscard]] std::size_t capacity() const { return capacity_; }
    [[nodiscard]] Item* data() const { return static_cast<Item*>(memory_.get()); }
    [[nodiscard]] Item& operator[](std::size_t position) const { return data()[position]; }

    /// Keeps the items that are there.
    void reserve(std::size_t size) {
        if (size > capacity_) grow(std::max(size, 2 * capacity_));
    }

    /// Makes the first `size` items zero.
    void assign_zeros(std::size_t size) {
        reserve(size);
        if (size > 0) std::memset(memory_.get(), 0, size * sizeof(Item));
    }

private:
    [[gnu::noinline]] void grow(std::size_t size) {
        AlignedMemory larger = allocate_aligned(size * sizeof(Item));
        if (capacity_ > 0) std::memcpy(larger.get(), memory_.get(), capacity_ * sizeof(Item));
        memory_ = std::move(larger);
        capacity_ = size;
    }

    AlignedMemory memory_;
    std::size_t capacity_ = 0;
};

using Words = Buffer<Word>;

inline Element* elements(Word* words) {
    return reinterpret_cast<Element*>(words);
}
inline const Element* elements(const Word* words) {
    return reinterpret_cast<const Element*>(words);
}

inline Word* as_words(Element* elements) {
    return reinterpret_cast<Word*>(elements);
}

inline std::size_t count_lanes(const Word& word) {
    int count = 0;
    for (std::size_t element = 0; element < element_count; ++element)
        count += std::popcount(elements(&word)[element]);
    return static_cast<std::size_t>(count);
}

inline bool has_lane(const Word& word, std::size_t lane) {
    return (elements(&word)[lane % element_count] >> (lane / element_count) & 1U) != 0;
}

inline void add_lane(Word& word, std::size_t lane) {
    elements(&word)[lane % element_count] |= Element{1} << (lane / element_count);
}

/// The lanes from 0 up to but not including `end`.
inline Word lanes_below(std::size_t end) {
    Word word{};
    for (std::size_t element = 0; element < element_count; ++element) {
        const std::size_t count = (end + element_count - 1 - element) / element_count;
        elements(&word)[element] = count >= 64 ? ~Element{0} : (Element{1} << count) - 1;
    }
    return word;
}

template <class Visit>
void for_each_lane(const Word& word, Visit visit) {
    for (std::size_t element = 0; element < element_count; ++element) {
        for (Element bits = elements(&word)[element]; bits != 0; bits &= bits - 1) {
            visit(static_cast<std::size_t>(std::countr_zero(bits)) * element_count + element);
        }
    }
}

/// One of the six rounds of transposing a 64 by 64 matrix of bits (Warren, "Hacker's Delight",
/// section 7-3). It swaps the two off-diagonal blocks of side `Side`.
template <int Side>
inline void swap_blocks(Word& upper, Word& lower) {
    constexpr Element low_halves = ~Element{0} / ((Element{1} << Side) + 1);
    const Bits moving = ((upper.bits >> Side) ^ lower.bits) & low_halves;
    lower.bits ^= moving;
    upper.bits ^= moving << Side;
}

/// Three rounds on eight words that lie `Gap` apart, held in registers throughout.
template <int Gap>
inline void transpose_eight(Word* words) {
    std::array<Word, 8> held;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) held[i] = words[i * Gap];
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) swap_blocks<4 * Gap>(held[i], held[i + 4]);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i)
        swap_blocks<2 * Gap>(held[i + (i & 2)], held[i + (i & 2) + 2]);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) swap_blocks<Gap>(held[2 * i], held[2 * i + 1]);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) words[i * Gap] = held[i];
}

/// What the word at `position` of a block adds to the word at `row` when the block is transposed.
/// If few words have anything, summing these is quicker than `words_to_elements`.
inline Word transposed_bit(const Word& word, std::size_t row, std::size_t position) {
    return {(word.bits >> row & 1U) << position};
}

/// How many groups of eight words hold the elements of this many lanes.
inline std::size_t groups_for(std::size_t lanes) {
    return (lanes + 8 * element_count - 1) / (8 * element_count);
}

/// Turns 64 words into one 64-bit element for each lane. Only the first `lanes` may have any bits.
inline void words_to_elements(Word* words, std::size_t lanes) {
    for (std::size_t i = 0; i < 8; ++i) transpose_eight<8>(words + i);
    for (std::size_t i = 0; i < groups_for(lanes); ++i) transpose_eight<1>(words + 8 * i);
}

/// The reverse, for the elements of the first `lanes`. The other lanes get `filler`.
inline void elements_to_words(Word* words, std::size_t lanes, Element filler) {
    // One group of fillers is transposed, and the rest are copies of it.
    const std::size_t groups = std::min<std::size_t>(groups_for(lanes) + 1, 8);
    std::fill(elements(words) + lanes, elements(words + 8 * groups), filler);
    for (std::size_t i = 0; i < groups; ++i) transpose_eight<1>(words + 8 * i);
    for (std::size_t i = 8 * groups; i < 64; ++i) words[i] = words[8 * (groups - 1) + i % 8];
    for (std::size_t i = 0; i < 8; ++i) transpose_eight<8>(words + i);
}

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
