#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "search/state_store.hpp"

namespace rulewright {

/// States by a small whole-number priority: lowest first, and among equals oldest first.
class OpenList {
public:
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t bytes() const { return 2 * size_ * sizeof(StateId); }

    void push(std::size_t priority, StateId id) {
        priority = std::min(priority, max_priority);
        if (priority >= buckets_.size()) buckets_.resize(priority + 1);
        buckets_[priority].ids.push_back(id);
        lowest_ = std::min(lowest_, priority);
        ++size_;
    }

    /// These two need a state in the list.
    [[nodiscard]] std::size_t lowest() {
        while (buckets_[lowest_].ids.empty()) ++lowest_;
        return lowest_;
    }
    StateId pop() {
        Bucket& bucket = buckets_[lowest()];
        const StateId id = bucket.ids[bucket.taken++];
        if (2 * bucket.taken >= bucket.ids.size()) {
            bucket.ids.erase(bucket.ids.begin(),
                             bucket.ids.begin() + std::exchange(bucket.taken, 0));
        }
        --size_;
        return id;
    }

private:
    static constexpr std::size_t max_priority = 1 << 18;

    struct Bucket {
        std::vector<StateId> ids;
        std::uint32_t taken = 0;
    };

    std::vector<Bucket> buckets_;
    std::size_t lowest_ = max_priority;
    std::size_t size_ = 0;
};

}  // namespace rulewright
