#pragma once

#include "search/lineage.hpp"
#include "search/method.hpp"
#include "search/state_store.hpp"

namespace rulewright {

/// Finds a shortest solution, or proves that there is none.
///
/// Each thread owns a shard of the states, chosen by hash. A round expands a stretch of the
/// frontier in parallel, then has each shard take in its own successors, so nothing is locked.
class BreadthFirst final : public Method {
public:
    BreadthFirst(World& world, unsigned threads);

    void advance(Budget& budget) override;

private:
    struct alignas(64) Shard {
        StateStore store;
        /// Parents are numbered in the order of their expansion, across all shards.
        Lineage lineage;
        /// The part of the present depth that is still to be expanded.
        std::size_t next = 0;
        std::size_t end = 0;
        std::vector<StateId> ids;
        std::vector<std::uint32_t> fresh_rows;
    };

    /// States of one shard that are expanded one after another, from this number on.
    struct Stretch {
        std::size_t number = 0;
        std::size_t shard = 0;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    /// The successors of one batch that belong to one shard, packed so that little crosses between
    /// cores.
    struct alignas(64) Parcel {
        StateBatch states;
        /// Rows of the batch that was expanded.
        std::vector<std::uint16_t> parents;
    };

    /// One batch on its way through a round.
    struct alignas(64) Task {
        std::vector<Stretch> stretches;
        std::size_t size = 0;
        std::optional<Step> win;
        std::optional<Limit> cut;
        std::vector<Parcel> parcels;
    };

    struct alignas(64) Worker {
        /// The first worker has none, and uses the World itself.
        std::unique_ptr<World> fork;
        StateBatch states;
        Successors successors;
        std::vector<std::uint64_t> hashes;
        /// For each shard, room for every row and the count of those that are its own.
        std::vector<std::uint32_t> rows;
        std::vector<std::size_t> counts;
    };

    [[nodiscard]] std::size_t waiting_from(std::size_t first_shard) const;
    [[nodiscard]] std::size_t shard_of(std::uint64_t hash) const;
    void descend();
    void plan_round(std::size_t states);
    void expand_round(Budget& budget);
    void expand(Task& task, Worker& worker, Budget& budget) const;
    void pack(Worker& worker, std::vector<Parcel>& parcels) const;
    void absorb_round(const Budget& budget);
    void absorb(std::size_t owner, const Task& task);
    [[nodiscard]] Moves moves_to(std::size_t number) const;

    std::vector<Shard> shards_;
    std::vector<Worker> workers_;
    std::vector<Task> tasks_;
    std::vector<Stretch> history_;
    std::size_t round_size_ = 0;
    std::size_t depth_ = 0;
};

}  // namespace rulewright
