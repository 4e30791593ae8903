#pragma once

#include <vector>

#include "interpreter/world.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// Remembers a value that depends only on where some objects are. Most moves leave most objects be.
/// Entries are told apart by a hash alone, so it is for heuristics only.
template <class Value>
class Memo {
public:
    Memo(std::vector<ObjectId> objects, int size_bits)
        : objects_(std::move(objects)),
          shift_(64 - size_bits),
          entries_(std::size_t{1} << size_bits) {}

    /// Call after each expansion, which may have given the objects more bits.
    void catch_up(World& world) {
        bits_.clear();
        usable_ = true;
        for (const ObjectId object : objects_) usable_ = usable_ && world.mark_bits(object, bits_);
        while (!bits_.empty() && bits_.back() == 0) bits_.pop_back();
        key_.resize(bits_.size());
    }

    /// Whether the objects are known to be in the same place in every state so far.
    [[nodiscard]] bool fixed() const { return usable_ && bits_.empty(); }

    /// Whether the objects are known to be in the same place in both.
    [[nodiscard]] bool same(State a, State b) const {
        std::uint64_t difference = 0;
        for (std::size_t word = 0; word < bits_.size(); ++word)
            difference |=
                ((word < a.size() ? a[word] : 0) ^ (word < b.size() ? b[word] : 0)) & bits_[word];
        return usable_ && difference == 0;
    }

    /// Calls `compute(value)` to overwrite an old value, unless this one is remembered.
    template <class Compute>
    const Value& operator()(State state, Compute compute) {
        for (std::size_t word = 0; word < key_.size(); ++word)
            key_[word] = word < state.size() ? state[word] & bits_[word] : 0;
        const std::uint64_t hash = hash_state(key_) | 1U;
        Entry& entry = entries_[hash >> shift_];
        if (!usable_ || entry.hash != hash) compute(entry.value);
        entry.hash = usable_ ? hash : 0;
        return entry.value;
    }

private:
    struct Entry {
        std::uint64_t hash = 0;
        Value value;
    };

    std::vector<ObjectId> objects_;
    int shift_;
    std::vector<Entry> entries_;
    OwnedState bits_;
    OwnedState key_;
    bool usable_ = false;
};

}  // namespace rulewright
