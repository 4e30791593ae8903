#pragma once

#include <bit>

#include "grammar/dungeon/net.hpp"
#include "interpreter/state_batch.hpp"

namespace rulewright::dungeon {

/// Packs a net's tokens: first the lowest bit of every place's count, then the next bit of every
/// count, and so on. Trailing zeros cost nothing, so a net that never has two tokens in a place
/// takes one bit a place, and no bound has to be known beforehand.
class MarkingCode {
public:
    explicit MarkingCode(std::size_t places) : places_(places) {}

    [[nodiscard]] Tokens get(State state, std::size_t place) const {
        Tokens tokens = 0;
        for (std::size_t bit = place, digit = 0; bit / 64 < state.size() && digit < digits;
             bit += places_, ++digit) {
            tokens |= static_cast<Tokens>((state[bit / 64] >> (bit % 64)) & 1U) << digit;
        }
        return tokens;
    }

    void set(OwnedState& state, std::size_t place, Tokens tokens) const {
        std::size_t bit = place;
        for (Tokens flips = get(state, place) ^ tokens; flips != 0; flips >>= 1, bit += places_) {
            if (bit / 64 >= state.size()) state.resize(bit / 64 + 1);
            state[bit / 64] ^= std::uint64_t{flips & 1U} << (bit % 64);
        }
    }

    /// Calls `visit` with each place that holds tokens, perhaps more than once.
    template <class Visit>
    void for_each_marked(State state, Visit visit) const {
        for (std::size_t word = 0; word < state.size(); ++word) {
            for (std::uint64_t bits = state[word]; bits != 0; bits &= bits - 1) {
                visit((word * 64 + static_cast<std::size_t>(std::countr_zero(bits))) % places_);
            }
        }
    }

private:
    static constexpr std::size_t digits = 8 * sizeof(Tokens);

    std::size_t places_;
};

}  // namespace rulewright::dungeon
