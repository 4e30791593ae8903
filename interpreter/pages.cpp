#include "interpreter/pages.hpp"

#include <sys/mman.h>

#include <cstring>
#include <new>

namespace rulewright {
namespace {

/// Below this the heap is faster: evolution makes thousands of small searches a second.
constexpr std::size_t mapped_from = std::size_t{2} << 20;
constexpr std::align_val_t cache_line{64};

}  // namespace

void* allocate_pages(std::size_t bytes) {
    if (bytes < mapped_from) return std::memset(::operator new(bytes, cache_line), 0, bytes);
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return memory;
}

void PageRelease::operator()(void* memory) const {
    if (bytes < mapped_from) {
        ::operator delete(memory, cache_line);
    } else {
        munmap(memory, bytes);
    }
}

}  // namespace rulewright
