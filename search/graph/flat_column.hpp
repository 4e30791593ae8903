#pragma once

#include <algorithm>
#include <span>

#include "interpreter/pages.hpp"

namespace rulewright {

/// Like `Column`, but in one piece, for binary search and for the cheapest indexing. With millions
/// of items, `std::vector` spends more time on page faults than a search does on filling it.
template <class Item>
class FlatColumn {
public:
    FlatColumn() = default;
    /// That many zeros.
    explicit FlatColumn(std::size_t size) : items_(size), size_(size) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(Item); }
    [[nodiscard]] Item& operator[](std::size_t position) { return items_[position]; }
    [[nodiscard]] Item operator[](std::size_t position) const { return items_[position]; }
    [[nodiscard]] std::span<const Item> items() const { return {items_.data(), size_}; }

    void push_back(Item item) {
        if (size_ == items_.size()) grow();
        items_[size_++] = item;
    }

private:
    void grow() {
        // Room that is never touched takes no memory, while each copy costs fresh pages.
        constexpr std::size_t first_bytes = 512;
        constexpr std::size_t leaps_until = std::size_t{16} << 20;
        const std::size_t factor = bytes() < leaps_until ? 16 : 2;
        Pages<Item> larger(std::max(factor * size_, first_bytes / sizeof(Item)));
        std::copy_n(items_.data(), size_, larger.data());
        items_ = std::move(larger);
    }

    Pages<Item> items_;
    std::size_t size_ = 0;
};

}  // namespace rulewright
