#pragma once

#include <utility>

#include "interpreter/state_bits.hpp"
#include "search/column.hpp"
#include "search/explore/walk_model.hpp"

namespace rulewright::explore {

/// What the region search has found: each arrangement once, and the ways into it.
class RegionTree {
public:
    enum class EntryId : std::uint32_t { None = ~0U };

    /// A way into an arrangement: from the parent entry, walk to the edge's pose and make its move.
    struct Entry {
        EntryId parent = EntryId::None;
        Edge edge;
        StateId arrangement{};
        PoseId pose{};
        /// Interactions from the start, as far as this type counts.
        std::uint16_t depth = 0;
        /// The next entry that waits for the same arrangement to be expanded.
        EntryId next_waiting = EntryId::None;
    };

    [[nodiscard]] std::size_t size() const { return store_.size(); }
    [[nodiscard]] std::size_t bytes() const {
        return store_.bytes() + records_.bytes() + entries_.bytes() +
               reached_.capacity() * sizeof(std::uint64_t);
    }
    [[nodiscard]] State operator[](StateId id) const { return store_[id]; }
    [[nodiscard]] const Entry& operator[](EntryId id) const { return entries_[index(id)]; }

    /// Replaces `ids` with the id of each arrangement.
    void insert(const StateBatch& arrangements, std::vector<StateId>& ids) {
        store_.insert(arrangements, ids);
        while (records_.size() < store_.size()) records_.push_back({});
        for (const StateId id : ids) __builtin_prefetch(&records_[index(id)]);
    }

    EntryId add(const Entry& entry) {
        entries_.push_back(entry);
        return make_id<EntryId>(entries_.size() - 1);
    }

    [[nodiscard]] bool is_waiting(StateId id) const {
        return records_[index(id)].first_waiting != EntryId::None;
    }
    void add_waiting(Entry entry) {
        EntryId& first = records_[index(entry.arrangement)].first_waiting;
        entry.next_waiting = first;
        first = add(entry);
    }
    /// The first of a chain of entries, which then no longer wait.
    [[nodiscard]] EntryId take_waiting(StateId id) {
        return std::exchange(records_[index(id)].first_waiting, EntryId::None);
    }

    [[nodiscard]] bool has_reached(StateId id, PoseId pose) const {
        const Record& record = records_[index(id)];
        return has_bit(State(reached_).subspan(record.reached_at, record.reached_words),
                       index(pose));
    }

    /// A bit for each pose that the arrangement has been expanded from, with room for `poses`.
    [[nodiscard]] std::span<std::uint64_t> reached(StateId id, std::size_t poses) {
        Record& record = records_[index(id)];
        if (const std::size_t words = (poses + 63) / 64; words > record.reached_words) {
            const std::size_t at = reached_.size();
            if (at + words > UINT32_MAX) throw LimitReached(Limit::States);
            reached_.resize(at + words);
            std::copy_n(&reached_[record.reached_at], record.reached_words, &reached_[at]);
            record.reached_at = static_cast<std::uint32_t>(at);
            record.reached_words = static_cast<std::uint32_t>(words);
        }
        return std::span(reached_).subspan(record.reached_at, record.reached_words);
    }

private:
    struct Record {
        EntryId first_waiting = EntryId::None;
        std::uint32_t reached_at = 0;
        std::uint32_t reached_words = 0;
    };

    StateStore store_;
    /// By arrangement.
    Column<Record> records_;
    Column<Entry> entries_;
    std::vector<std::uint64_t> reached_;
};

}  // namespace rulewright::explore
