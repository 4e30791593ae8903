#pragma once

#include <algorithm>

#include "interpreter/pages.hpp"

namespace rulewright {

/// As `allocate_pages`, but the memory may hold anything.
[[nodiscard]] void* allocate_dirty_pages(std::size_t bytes);

/// A growing array for code that makes thousands of small searches a second. A vector would clear
/// what it adds, and the heap would give its memory back to the system after each search.
template <class Item>
class ScratchArray {
    static_assert(std::is_trivially_copyable_v<Item>);

public:
    [[nodiscard]] Item* data() const { return items_.get(); }
    [[nodiscard]] Item& operator[](std::size_t position) const { return data()[position]; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(Item); }

    /// Added items are undefined until the caller fills them.
    void resize(std::size_t size) {
        if (size * sizeof(Item) > items_.get_deleter().bytes) grow(size * sizeof(Item));
        size_ = size;
    }

    /// Adds copies of the item until there are at least `size`.
    void lengthen(std::size_t size, Item item) {
        if (size <= size_) return;
        const std::size_t first = size_;
        resize(size);
        std::fill(data() + first, data() + size, item);
    }

    void push_back(Item item) {
        resize(size_ + 1);
        data()[size_ - 1] = item;
    }

private:
    /// Room that is never touched costs nothing, and blocks of few sizes are the most often reused.
    [[gnu::noinline]] void grow(std::size_t needed) {
        constexpr std::size_t leaps_until = std::size_t{16} << 20;
        std::size_t room = std::size_t{2} << 10;
        while (room < needed) room *= room < leaps_until ? 8 : 2;
        std::unique_ptr<Item, PageRelease> larger(static_cast<Item*>(allocate_dirty_pages(room)),
                                                  {room});
        std::copy_n(data(), size_, larger.get());
        items_ = std::move(larger);
    }

    std::unique_ptr<Item, PageRelease> items_;
    std::size_t size_ = 0;
};

}  // namespace rulewright
