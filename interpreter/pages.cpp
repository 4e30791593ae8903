#include "interpreter/pages.hpp"

#include <sys/mman.h>

#include <array>
#include <bit>
#include <cstring>
#include <new>
#include <utility>

#include "interpreter/scratch_array.hpp"

namespace rulewright {
namespace {

/// Below this the heap is faster: evolution makes thousands of small searches a second.
constexpr std::size_t mapped_from = std::size_t{2} << 20;
constexpr std::size_t kept_from = 64;
constexpr std::align_val_t cache_line{64};

/// A thread's freed blocks, kept for its next search. The heap would hand them back to the system,
/// and a search of some thousand states would spend a tenth of its time on getting them again.
class SpareBlocks {
public:
    SpareBlocks() = default;
    SpareBlocks(const SpareBlocks&) = delete;
    SpareBlocks& operator=(const SpareBlocks&) = delete;
    ~SpareBlocks() {
        is_gone = true;
        for (Block* block : lists_) {
            while (block != nullptr)
                ::operator delete(std::exchange(block, block->next), cache_line);
        }
    }

    /// Blocks come in four sizes for each power of two.
    static std::size_t rounded(std::size_t bytes) {
        const std::size_t step = std::bit_floor(bytes) / 4;
        return (bytes + step - 1) / step * step;
    }

    /// These two take a size that has been rounded.
    void* take(std::size_t bytes) {
        Block*& list = list_for(bytes);
        if (list == nullptr) return ::operator new(bytes, cache_line);
        bytes_ -= bytes;
        return std::exchange(list, list->next);
    }
    void keep(void* memory, std::size_t bytes) {
        constexpr std::size_t most_bytes = std::size_t{16} << 20;
        if (bytes_ + bytes > most_bytes) return ::operator delete(memory, cache_line);
        bytes_ += bytes;
        list_for(bytes) = new (memory) Block{list_for(bytes)};
    }

    /// Static objects may free their pages after the thread's own objects have been destroyed.
    static inline thread_local bool is_gone = false;

private:
    struct Block {
        Block* next;
    };

    Block*& list_for(std::size_t bytes) {
        const auto power = static_cast<std::size_t>(63 - std::countl_zero(bytes));
        return lists_[4 * power + (bytes >> (power - 2)) % 4];
    }

    std::array<Block*, 4 * std::bit_width(mapped_from)> lists_{};
    std::size_t bytes_ = 0;
};

thread_local SpareBlocks spare_blocks;

void* allocate_from_heap(std::size_t bytes) {
    if (bytes < kept_from) return ::operator new(bytes, cache_line);
    const std::size_t rounded = SpareBlocks::rounded(bytes);
    return SpareBlocks::is_gone ? ::operator new(rounded, cache_line) : spare_blocks.take(rounded);
}

}  // namespace

void* allocate_pages(std::size_t bytes) {
    void* const memory = allocate_dirty_pages(bytes);
    return bytes < mapped_from ? std::memset(memory, 0, bytes) : memory;
}

void* allocate_dirty_pages(std::size_t bytes) {
    if (bytes < mapped_from) return allocate_from_heap(bytes);
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return memory;
}

void PageRelease::operator()(void* memory) const {
    if (bytes >= mapped_from) {
        munmap(memory, bytes);
    } else if (bytes < kept_from || SpareBlocks::is_gone) {
        ::operator delete(memory, cache_line);
    } else {
        spare_blocks.keep(memory, SpareBlocks::rounded(bytes));
    }
}

}  // namespace rulewright
