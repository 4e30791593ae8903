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
    : Method(world), shards_(std::max(threads, 1U)), workers_(1) {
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
    plan_round(allowance(std::min(waiting_from(0), batches * batch_states), budget));
    expand_round(budget);
    const std::span round(tasks_.data(), round_size_);
    for (const Task& task : round) {
        result_.expanded += task.size;
        if (task.cut) cut_ = task.cut;
    }
    for (const Task& task : round) {
        if (!task.win) continue;
        Moves moves = moves_to(task.stretches.front().number + task.win->parent);
        moves.push_back(task.win->move);
        succeed(std::move(moves));
        return;
    }
    absorb_round(budget);
    if (waiting_from(0) == 0) descend();
}

std::size_t BreadthFirst::waiting_from(std::size_t first_shard) const {
    std::size_t count = 0;
    for (const Shard& shard : std::span(shards_).subspan(first_shard))
        count += shard.end - shard.next;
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
    if (waiting_from(0) == 0 || depth_ == world_.info().move_limit) exhaust();
}

/// Takes evenly from the shards, so that each worker can begin with the states that it stored.
void BreadthFirst::plan_round(std::size_t states) {
    round_size_ = 0;
    for (std::size_t owner = 0; owner < shards_.size(); ++owner) {
        Shard& shard = shards_[owner];
        const std::size_t shards_left = shards_.size() - owner;
        const std::size_t fair_share =
            states == waiting_from(owner) ? states : (states + shards_left - 1) / shards_left;
        const std::size_t end = std::min(shard.end, shard.next + fair_share);
        states -= end - shard.next;
        while (shard.next < end) {
            if (round_size_ == 0 || tasks_[round_size_ - 1].size == batch_states) {
                if (tasks_.size() == round_size_)
                    tasks_.emplace_back().parcels.resize(shards_.size());
                tasks_[round_size_].stretches.clear();
                tasks_[round_size_++].size = 0;
            }
            Task& task = tasks_[round_size_ - 1];
            const std::size_t count = std::min(batch_states - task.size, end - shard.next);
            const std::size_t number =
                history_.empty() ? 0 : history_.back().number + history_.back().count;
            task.stretches.push_back(
                history_.emplace_back(Stretch{number, owner, shard.next, count}));
            task.size += count;
            shard.next += count;
        }
    }
}

void BreadthFirst::expand_round(Budget& budget) {
    const std::size_t workers =
        round_size_ < batches_to_share ? 1 : std::min(shards_.size(), round_size_);
    if (workers == 1) {
        for (std::size_t i = 0; i < round_size_; ++i) expand(tasks_[i], workers_.front(), budget);
        return;
    }
    budget.check_memory(workers * world_.bytes());
    while (workers_.size() < workers) workers_.emplace_back().fork = world_.fork();
    std::vector<std::atomic_flag> taken(round_size_);
    std::atomic<std::uint64_t> work = 0;
    run_parallel(workers, static_cast<unsigned>(workers), [&](std::size_t worker) {
        Budget own = budget;
        for (std::size_t i = 0; i < round_size_; ++i) {
            const std::size_t task = (worker * round_size_ / workers + i) % round_size_;
            if (!taken[task].test_and_set()) expand(tasks_[task], workers_[worker], own);
        }
        work += own.spent() - budget.spent();
    });
    budget.spend(work);
}

void BreadthFirst::expand(Task& task, Worker& worker, Budget& budget) const {
    for (const auto& [number, owner, first, count] : task.stretches) {
        const StateStore& store = shards_[owner].store;
        if (number == task.stretches.front().number) {
            store.gather(make_id<StateId>(first), count, worker.states);
            continue;
        }
        for (std::size_t id = first; id < first + count; ++id)
            worker.states.push_back(store[make_id<StateId>(id)]);
    }
    (worker.fork ? *worker.fork : world_).expand(worker.states, worker.successors, budget);
    task.win = sift(worker.successors);
    task.cut = worker.successors.cut;
    pack(worker, task.parcels);
}

void BreadthFirst::pack(Worker& worker, std::vector<Parcel>& parcels) const {
    Successors& made = worker.successors;
    const std::size_t total = made.steps.size();
    const auto parent = [&](std::size_t row) {
        return static_cast<std::uint16_t>(made.steps[row].parent);
    };
    if (parcels.size() == 1) {
        auto& [states, parents] = parcels.front();
        parents.resize(std::max(parents.size(), total));
        for (std::size_t row = 0; row < total; ++row) parents[row] = parent(row);
        std::swap(made.states, states);
        return;
    }

    hash_states(made.states, worker.hashes);
    worker.rows.resize(std::max(worker.rows.size(), total * parcels.size()));
    worker.counts.assign(parcels.size(), 0);
    for (std::uint32_t row = 0; row < total; ++row) {
        const std::size_t owner = shard_of(worker.hashes[row]);
        worker.rows[owner * total + worker.counts[owner]++] = row;
    }
    const std::size_t width = made.states.width();
    const std::uint64_t* const from = made.states[0].data();
    for (std::size_t owner = 0; owner < parcels.size(); ++owner) {
        const std::span rows(worker.rows.data() + owner * total, worker.counts[owner]);
        auto& [states, parents] = parcels[owner];
        parents.resize(std::max(parents.size(), rows.size()));
        for (std::size_t i = 0; i < rows.size(); ++i) parents[i] = parent(rows[i]);
        if (states.width() != width) states = {};
        states.widen(width);
        states.resize(rows.size());
        std::uint64_t* const to = states.row(0).data();
        for (std::size_t word = 0; word < width; ++word) {
            for (std::size_t i = 0; i < rows.size(); ++i)
                to[i * width + word] = from[rows[i] * width + word];
        }
    }
}

void BreadthFirst::absorb_round(const Budget& budget) {
    std::size_t beside_stores = workers_.size() * world_.bytes();
    for (const Shard& shard : shards_) beside_stores += shard.lineage.bytes();
    for (const Task& task : tasks_) {
        for (const Parcel& parcel : task.parcels) beside_stores += parcel.states.bytes();
    }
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
    const Parcel& parcel = task.parcels[owner];
    std::size_t fresh = shard.store.size();
    shard.store.insert(parcel.states, shard.ids);
    // Which rows are new is a coin toss, so they are gathered without a branch.
    shard.fresh_rows.resize(shard.ids.size() + 1);
    std::uint32_t* last = shard.fresh_rows.data();
    for (std::uint32_t i = 0; i < shard.ids.size(); ++i) {
        const std::size_t is_fresh = index(shard.ids[i]) == fresh ? 1 : 0;
        *last = i;
        last += is_fresh;
        fresh += is_fresh;
    }
    for (const std::uint32_t row : std::span(shard.fresh_rows.data(), last)) {
        shard.lineage.add(task.stretches.front().number + parcel.parents[row]);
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
