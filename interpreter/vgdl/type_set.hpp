#pragma once

#include <bit>
#include <cstdint>

#include "interpreter/grid.hpp"

namespace rulewright::vgdl {

/// A type that sprites can have, in order of declaration. Its `ObjectId` has the same number.
enum class TypeId : std::uint8_t {};

inline constexpr std::size_t max_types = 128;

/// Iterates in order of declaration.
class TypeSet {
public:
    class Iterator;

    constexpr TypeSet() = default;
    constexpr explicit TypeSet(TypeId type) { add(type); }

    [[nodiscard]] static constexpr TypeSet first(std::size_t count) {
        TypeSet set;
        for (std::size_t type = 0; type < count; ++type) set.add(make_id<TypeId>(type));
        return set;
    }

    constexpr void add(TypeId type) { (index(type) < 64 ? low_ : high_) |= bit(type); }
    [[nodiscard]] constexpr bool has(TypeId type) const {
        return ((index(type) < 64 ? low_ : high_) & bit(type)) != 0;
    }
    [[nodiscard]] constexpr bool empty() const { return (low_ | high_) == 0; }
    [[nodiscard]] constexpr bool meets(TypeSet other) const { return !(*this & other).empty(); }

    constexpr TypeSet operator&(TypeSet other) const {
        return {low_ & other.low_, high_ & other.high_};
    }
    constexpr TypeSet operator|(TypeSet other) const {
        return {low_ | other.low_, high_ | other.high_};
    }
    constexpr TypeSet operator-(TypeSet other) const {
        return {low_ & ~other.low_, high_ & ~other.high_};
    }
    constexpr TypeSet& operator|=(TypeSet other) { return *this = *this | other; }
    friend bool operator==(const TypeSet&, const TypeSet&) = default;

    [[nodiscard]] constexpr Iterator begin() const;
    [[nodiscard]] static constexpr Iterator end();

private:
    constexpr TypeSet(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}
    static constexpr std::uint64_t bit(TypeId type) { return std::uint64_t{1} << index(type) % 64; }

    std::uint64_t low_ = 0;
    std::uint64_t high_ = 0;
};

class TypeSet::Iterator {
public:
    constexpr explicit Iterator(TypeSet left) : left_(left) {}

    constexpr TypeId operator*() const {
        return static_cast<TypeId>(left_.low_ != 0 ? std::countr_zero(left_.low_)
                                                   : 64 + std::countr_zero(left_.high_));
    }
    constexpr void operator++() {
        if (left_.low_ == 0) left_.high_ &= left_.high_ - 1;
        left_.low_ &= left_.low_ - 1;
    }
    friend bool operator==(const Iterator&, const Iterator&) = default;

private:
    TypeSet left_;
};

constexpr TypeSet::Iterator TypeSet::begin() const {
    return Iterator(*this);
}

constexpr TypeSet::Iterator TypeSet::end() {
    return Iterator({});
}

}  // namespace rulewright::vgdl
