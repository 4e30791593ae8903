#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>

namespace rulewright {

struct PageRelease {
    std::size_t bytes = 0;
    void operator()(void* memory) const;
};

/// Zeroed, aligned to a cache line. Throws `std::bad_alloc`.
[[nodiscard]] void* allocate_pages(std::size_t bytes);

/// A fixed array that starts as zeros. A large one takes memory only where it is touched, goes
/// back to the system when freed, and asks for huge pages, which random access needs to be fast.
template <class Item>
class Pages {
    static_assert(std::is_trivially_copyable_v<Item>);

public:
    Pages() = default;
    explicit Pages(std::size_t size)
        : items_(static_cast<Item*>(allocate_pages(size * sizeof(Item))), {size * sizeof(Item)}),
          size_(size) {}

    [[nodiscard]] Item* data() const { return items_.get(); }
    [[nodiscard]] Item& operator[](std::size_t position) const { return items_.get()[position]; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(Item); }

private:
    std::unique_ptr<Item, PageRelease> items_;
    std::size_t size_ = 0;
};

}  // namespace rulewright
