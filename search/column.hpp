#pragma once

#include <bit>
#include <vector>

#include "interpreter/pages.hpp"

namespace rulewright {

/// An item for each state. It grows by adding blocks, each twice the last, so it never holds two
/// copies of its items as a growing vector does.
template <class Item>
class Column {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(Item); }

    [[nodiscard]] Item& operator[](std::size_t position) const {
        const std::size_t block = block_of(position);
        return blocks_[block][position + first_block - (first_block << block)];
    }

    void push_back(const Item& item) {
        if (block_of(size_) == blocks_.size()) blocks_.emplace_back(first_block << blocks_.size());
        (*this)[size_++] = item;
    }

private:
    static constexpr std::size_t first_block = 64;

    static std::size_t block_of(std::size_t position) {
        return static_cast<std::size_t>(63 - std::countl_zero(position / first_block + 1));
    }

    std::vector<Pages<Item>> blocks_;
    std::size_t size_ = 0;
};

}  // namespace rulewright
