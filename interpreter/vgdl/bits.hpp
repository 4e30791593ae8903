#pragma once

#include <cstdint>

#include "interpreter/state_batch.hpp"

/// Fields of up to 32 bits, end to end. Both classes have `field`, so that one function can
/// describe a record for writing and for reading.
namespace rulewright::vgdl {

class BitWriter {
public:
    /// Keeps the first `start` bits of the words, whose other bits must be zero.
    BitWriter(OwnedState& words, std::size_t start) : words_(words), used_(start % 64) {
        if (used_ != 0) word_ = words[start / 64];
        words.resize(start / 64);
    }

    /// The value must fit, and not be negative unless it takes all the bits of its type.
    template <class Number>
    void field(Number value, int bits) {
        const std::uint64_t wide =
            static_cast<std::uint64_t>(value) & ((std::uint64_t{1} << bits) - 1);
        word_ |= wide << used_;
        used_ += static_cast<std::size_t>(bits);
        if (used_ < 64) return;
        words_.push_back(word_);
        used_ -= 64;
        word_ = wide >> (static_cast<std::size_t>(bits) - used_);
    }

    void finish() {
        if (word_ != 0) words_.push_back(word_);
    }

private:
    OwnedState& words_;
    std::uint64_t word_ = 0;
    std::size_t used_;
};

class BitReader {
public:
    BitReader(State words, std::size_t start) : words_(words), position_(start) {}

    [[nodiscard]] std::uint32_t take(int bits) {
        const std::size_t shift = position_ % 64;
        std::uint64_t wide = word(position_ / 64) >> shift;
        if (shift > 32) wide |= word(position_ / 64 + 1) << (64 - shift);
        position_ += static_cast<std::size_t>(bits);
        return static_cast<std::uint32_t>(wide & ((std::uint64_t{1} << bits) - 1));
    }

    template <class Number>
    void field(Number& value, int bits) {
        value = static_cast<Number>(take(bits));
    }

    [[nodiscard]] std::uint64_t word(std::size_t position) const {
        return position < words_.size() ? words_[position] : 0;
    }

private:
    State words_;
    std::size_t position_;
};

}  // namespace rulewright::vgdl
