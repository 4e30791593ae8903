#pragma once

#include "interpreter/world.hpp"
#include "search/lineage.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// The states of a breadth-first search, each with its parent, shared out by hash among stores that
/// different threads fill.
///
/// They are numbered just as one store would number them. So answers do not depend on the threads,
/// and near relatives share a batch, which the lane engine steps up to twice as fast as strangers.
class ShardedStore {
public:
    static constexpr std::size_t most_shards = 64;

    /// The successors of one batch that belong to one shard, packed so that little crosses between
    /// cores.
    struct alignas(64) Parcel {
        StateBatch states;
        std::vector<std::uint64_t> hashes;
        /// For each state, its parent's row in the batch, and its own among the successors.
        std::vector<std::uint16_t> parents;
        std::vector<std::uint32_t> rows;
        /// Which of the states the shard found to be new.
        alignas(64) std::vector<std::uint32_t> fresh;
    };

    /// One batch's successors on their way through `pack`, `insert` and `number`.
    struct Shipment {
        std::size_t first_parent = 0;
        std::size_t size = 0;
        std::vector<Parcel> parcels;

        [[nodiscard]] std::size_t bytes() const;
    };

    /// A thread's own.
    struct Scratch {
        std::vector<std::uint64_t> hashes;
        std::vector<std::uint32_t> rows;
    };

    ShardedStore(std::size_t shards, State start);

    [[nodiscard]] std::size_t shards() const { return shards_.size(); }
    [[nodiscard]] std::size_t bytes() const;
    /// Growing past this throws `LimitReached`.
    void limit_memory(std::size_t bytes);

    /// Lets `gather` and `path_to` see the states so far.
    void publish();
    /// The states from the start to this one.
    [[nodiscard]] StateBatch path_to(std::size_t number) const;

    /// These two may run on any number of threads, beside the two below.
    void gather(std::size_t first, std::size_t count, StateBatch& batch) const;
    void pack(Successors& made, std::size_t first_parent, Shipment& shipment,
              Scratch& scratch) const;

    /// Each shard takes shipments in the order of their parents.
    void insert(Shipment& shipment, std::size_t shard);
    /// So does this, once every shard has taken the shipment. Returns how many states were new.
    std::size_t number(const Shipment& shipment);

private:
    using ShardId = std::uint8_t;

    struct alignas(64) Shard {
        StateStore store;
        Lineage lineage;
        std::vector<StateId> ids;
    };

    /// The new states of one shipment.
    struct Group {
        std::size_t first_number = 0;
        /// By shard.
        std::vector<std::uint32_t> first_ids;
        /// By state.
        std::vector<ShardId> owners;
    };

    [[nodiscard]] std::size_t shard_of(std::uint64_t hash) const;
    [[nodiscard]] std::size_t bytes_beside_stores() const;
    template <class Visit>
    void for_each(std::size_t first, std::size_t count, Visit visit) const;

    std::vector<Shard> shards_;

    /// A single shard needs none of the rest: its ids are the numbers.
    std::vector<StateStore::View> views_;
    std::vector<Group> groups_;
    alignas(64) std::vector<Group> unpublished_;
    Group next_group_;
    std::vector<ShardId> owner_by_row_;
};

}  // namespace rulewright
