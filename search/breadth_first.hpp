#pragma once

#include "search/method.hpp"
#include "search/sharded_store.hpp"

namespace rulewright {

/// Finds a shortest solution, or proves that there is none. It is the same one on any number of
/// threads. Each thread stores one shard of the states, and expands batches in between.
class BreadthFirst final : public Method {
public:
    BreadthFirst(World& world, unsigned threads);

    void advance(Budget& budget) override;

private:
    /// One batch, from its expansion until its successors are stored.
    struct alignas(64) Task {
        std::size_t size = 0;
        std::optional<Step> win;
        std::optional<Limit> cut;
        ShardedStore::Shipment shipment;
    };

    struct alignas(64) Worker {
        /// The first worker uses the caller's World and Budget instead.
        std::unique_ptr<World> fork;
        Budget budget;
        StateBatch states;
        Successors successors;
        ShardedStore::Scratch scratch;
    };

    [[nodiscard]] std::size_t bytes_beside_store() const;
    /// A single shard needs no pipeline, which costs as much as a small batch does.
    void run_batch(std::size_t states, Budget& budget);
    void run_round(std::size_t states, std::size_t threads, Budget& budget);
    void expand(std::size_t first, Task& task, Worker& worker, Budget& budget) const;
    void finish(const Task& task);
    void descend();

    ShardedStore store_;
    std::vector<Worker> workers_;
    std::vector<Task> tasks_;
    /// The first win, with the number of its parent.
    std::optional<std::pair<std::size_t, Move>> win_;
    std::size_t depth_ = 0;
    /// The states that are no deeper.
    std::size_t depth_end_ = 1;
};

}  // namespace rulewright
