#include "search/breadth_first.hpp"

#include <algorithm>
#include <atomic>

#include "search/machine.hpp"

namespace rulewright {
namespace {

constexpr std::size_t batches_per_thread = 16;
/// Fewer batches than this are not worth waking a thread for.
constexpr std::size_t batches_to_share = 4;

}  // namespace

BreadthFirst::BreadthFirst(World& world, unsigned threads)
    : Method(world), shards_(std::max(threads, 1U)) {
    const OwnedState start = world.start().state;
    const std::size_t owner = shard_of(hash_state(start));
    shards_[owner].store.insert(start);
    shards_[owner].lineage.add(0);
    shards_[owner].end = 1;
    if (finished()) return;
    result_.none_within = 0;
    if (world.info().move_limit == 0) exhaust();
}

void BreadthFirst::advance(Budget& budget) {
    const std::size_t batches = shards_.size() == 1 ? 1 : shards_.size() * batches_per_thread;
    plan_round(allowance(std::min(waiting(), batches * batch_states), budget));
    expand_round(budget);
    const std::span round(tasks_.data(), round_size_);
    for (const Task& task : round) {
        result_.expanded += task.states.size();
        if (task.successors.cut) cut_ = task.successors.cut;
    }
    for (const Task& task : round) {
        if (!task.win) continue;
        Moves moves = moves_to(task.stretches.front().number + task.win->parent);
        moves.push_back(task.win->move);
        succeed(std::move(moves));
        return;
    }
    absorb_round(budget);
    if (waiting() == 0) descend();
}

std::size_t BreadthFirst::waiting() const {
    std::size_t count = 0;
    for (const Shard& shard : shards_) count += shard.end - shard.next;
    return count;
}

/// From the lowest bits of the hash, which the store uses for neither its slot nor its tag.
std::size_t BreadthFirst::shard_of(std::uint64_t hash) const {
    return (hash & 1023) * shards_.size() >> 10;
}

void BreadthFirst::descend() {
    ++depth_;
    if (!cut_) result_.none_within = depth_;
    for (Shard& shard : shards_) shard.end = shard.store.size();
    if (waiting() == 0 || depth_ == world_.info().move_limit) exhaust();
}

void BreadthFirst::plan_round(std::size_t states) {
    round_size_ = (states + batch_states - 1) / batch_states;
    if (tasks_.size() < round_size_) tasks_.resize(round_size_);
    std::size_t owner = 0;
    for (Task& task : std::span(tasks_.data(), round_size_)) {
        task.stretches.clear();
        for (std::size_t room = std::min(states, batch_states); room > 0;) {
            while (shards_[owner].next == shards_[owner].end) ++owner;
            Shard& shard = shards_[owner];
            const std::size_t count = std::min(room, shard.end - shard.next);
            const std::size_t number =
                history_.empty() ? 0 : history_.back().number + history_.back().count;
            history_.push_back({number, owner, shard.next, count});
            task.stretches.push_back(history_.back());
            shard.next += count;
            room -= count;
            states -= count;
        }
    }
}

void BreadthFirst::expand_round(Budget& budget) {
    const std::size_t workers =
        round_size_ < batches_to_share ? 1 : std::min(shards_.size(), round_size_);
    if (workers == 1) {
        for (std::size_t i = 0; i < round_size_; ++i) expand(tasks_[i], world_, budget);
        return;
    }
    budget.check_memory(workers * world_.bytes());
    while (forks_.size() + 1 < workers) forks_.push_back(world_.fork());
    std::atomic<std::size_t> next = 0;
    std::atomic<std::uint64_t> work = 0;
    run_parallel(workers, static_cast<unsigned>(workers), [&](std::size_t worker) {
        Budget own = budget;
        for (std::size_t i = next++; i < round_size_; i = next++) {
            expand(tasks_[i], worker == 0 ? world_ : *forks_[worker - 1], own);
        }
        work += own.spent() - budget.spent();
    });
    budget.spend(work);
}

void BreadthFirst::expand(Task& task, World& world, Budget& budget) const {
    for (const auto& [number, owner, first, count] : task.stretches) {
        const StateStore& store = shards_[owner].store;
        if (number == task.stretches.front().number) {
            store.gather(make_id<StateId>(first), count, task.states);
        } else {
            for (std::size_t id = first; id < first + count; ++id) {
                task.states.push_back(store[make_id<StateId>(id)]);
            }
        }
    }
    world.expand(task.states, task.successors, budget);
    task.win = sift(task.successors);
    if (shards_.size() == 1) return;

    hash_states(task.successors.states, task.hashes);
    task.rows_by_shard.resize(shards_.size());
    for (auto& rows : task.rows_by_shard) rows.clear();
    for (std::uint32_t row = 0; row < task.hashes.size(); ++row) {
        task.rows_by_shard[shard_of(task.hashes[row])].push_back(row);
    }
}

void BreadthFirst::absorb_round(const Budget& budget) {
    std::size_t beside_stores = (forks_.size() + 1) * world_.bytes();
    for (const Shard& shard : shards_) beside_stores += shard.lineage.bytes();
    for (const Task& task : tasks_)
        beside_stores += task.states.bytes() + task.successors.states.bytes();
    budget.check_memory(beside_stores);
    const bool share = round_size_ >= batches_to_share;
    run_parallel(
        shards_.size(), share ? static_cast<unsigned>(shards_.size()) : 1, [&](std::size_t owner) {
            if (const auto memory = budget.limits().memory) {
                shards_[owner].store.limit_memory((*memory - beside_stores) / shards_.size());
            }
            for (std::size_t i = 0; i < round_size_; ++i) absorb(owner, tasks_[i]);
        });
    result_.states = 0;
    std::size_t bytes = beside_stores;
    for (const Shard& shard : shards_) {
        result_.states += shard.store.size();
        bytes += shard.store.bytes();
    }
    budget.check_memory(bytes);
    result_.bytes = bytes;
}

void BreadthFirst::absorb(std::size_t owner, const Task& task) {
    Shard& shard = shards_[owner];
    const bool alone = shards_.size() == 1;
    std::size_t fresh = shard.store.size();
    if (alone) {
        shard.store.insert(task.successors.states, shard.ids);
    } else {
        shard.store.insert(task.successors.states, task.hashes, task.rows_by_shard[owner],
                           shard.ids);
    }
    // Which rows are new is a coin toss, so they are gathered without a branch.
    shard.fresh_rows.resize(shard.ids.size() + 1);
    std::uint32_t* last = shard.fresh_rows.data();
    for (std::uint32_t i = 0; i < shard.ids.size(); ++i) {
        const std::size_t is_fresh = index(shard.ids[i]) == fresh ? 1 : 0;
        *last = alone ? i : task.rows_by_shard[owner][i];
        last += is_fresh;
        fresh += is_fresh;
    }
    for (const std::uint32_t row : std::span(shard.fresh_rows.data(), last)) {
        shard.lineage.add(task.stretches.front().number + task.successors.steps[row].parent);
    }
}

Moves BreadthFirst::moves_to(std::size_t number) const {
    std::vector<State> backwards;
    for (std::size_t depth = 0; depth <= depth_; ++depth) {
        const Stretch& stretch =
            *(std::ranges::upper_bound(history_, number, {}, &Stretch::number) - 1);
        const Shard& shard = shards_[stretch.shard];
        const std::size_t id = stretch.first + number - stretch.number;
        backwards.push_back(shard.store[make_id<StateId>(id)]);
        number = shard.lineage.parent_of(id);
    }
    StateBatch path;
    for (std::size_t i = backwards.size(); i-- > 0;) path.push_back(backwards[i]);
    return moves_along(world_, path);
}

}  // namespace rulewright
