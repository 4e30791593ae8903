#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "search/column.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// States by a small whole-number priority: lowest first, and among equals oldest first.
class OpenList {
public:
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t bytes() const { return blocks_.bytes(); }

    void push(std::size_t priority, StateId id) {
        priority = std::min(priority, max_priority);
        if (priority >= buckets_.size()) buckets_.resize(priority + 1);
        Bucket& bucket = buckets_[priority];
        if (bucket.last == nullptr || bucket.added == block_ids) {
            Block* const block = new_block();
            (bucket.last == nullptr ? bucket.first : bucket.last->next) = block;
            bucket.last = block;
            bucket.added = 0;
        }
        bucket.last->ids[bucket.added++] = id;
        lowest_ = std::min(lowest_, priority);
        ++size_;
    }

    /// These two need a state in the list.
    [[nodiscard]] std::size_t lowest() {
        while (buckets_[lowest_].first == nullptr) ++lowest_;
        return lowest_;
    }
    StateId pop() {
        Bucket& bucket = buckets_[lowest()];
        Block* const block = bucket.first;
        const StateId id = block->ids[bucket.taken++];
        if (bucket.taken == (block == bucket.last ? bucket.added : block_ids)) {
            bucket =
                block == bucket.last ? Bucket{} : Bucket{block->next, bucket.last, 0, bucket.added};
            block->next = std::exchange(spare_, block);
        }
        __builtin_prefetch(block->next);
        --size_;
        return id;
    }

private:
    static constexpr std::size_t max_priority = 1 << 18;
    /// With its link, a block fills a cache line.
    static constexpr std::uint32_t block_ids = 14;

    struct Block {
        std::array<StateId, block_ids> ids;
        Block* next;
    };

    /// A chain of blocks, read from the first and added to in the last.
    struct Bucket {
        Block* first = nullptr;
        Block* last = nullptr;
        std::uint32_t taken = 0;
        std::uint32_t added = 0;
    };

    Block* new_block() {
        if (spare_ != nullptr) return std::exchange(spare_, spare_->next);
        blocks_.push_back({});
        return &blocks_[blocks_.size() - 1];
    }

    std::vector<Bucket> buckets_;
    Column<Block> blocks_;
    Block* spare_ = nullptr;
    std::size_t lowest_ = max_priority;
    std::size_t size_ = 0;
};

}  // namespace rulewright
