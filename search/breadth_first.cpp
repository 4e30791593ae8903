#include "search/breadth_first.hpp"

#include <algorithm>

#include "search/pipeline.hpp"

namespace rulewright {
namespace {

/// Enough that the others can carry on while one thread waits for memory.
constexpr std::size_t tasks_per_thread = 8;
/// Fewer states than this are not worth waking a thread for.
constexpr std::size_t states_to_share = 3 * batch_states;
/// Limits and progress are looked at between rounds.
constexpr Seconds longest_round{0.01};

}  // namespace

BreadthFirst::BreadthFirst(World& world, unsigned threads)
    : Method(world),
      store_(threads, world.start().state),
      workers_(1),
      tasks_(store_.shards() == 1 ? 1 : store_.shards() * tasks_per_thread) {
    if (finished()) return;
    result_.none_within = 0;
    if (world.info().move_limit == 0) exhaust();
}

void BreadthFirst::advance(Budget& budget) {
    const std::size_t waiting = depth_end_ - result_.expanded;
    const std::size_t states =
        within_limits(store_.shards() == 1 ? std::min(waiting, batch_states) : waiting, budget);
    const std::size_t threads =
        states < states_to_share ? 1 : std::min(store_.shards(), states / batch_states);
    while (workers_.size() < threads) workers_.emplace_back().fork = world_.fork();
    const std::size_t beside_store = bytes_beside_store();
    budget.check_memory(beside_store);
    if (const auto memory = budget.limits().memory) store_.limit_memory(*memory - beside_store);

    store_.shards() == 1 ? run_batch(states, budget) : run_round(states, threads, budget);
    if (win_) {
        Moves moves = moves_along(world_, store_.path_to(win_->first));
        moves.push_back(win_->second);
        succeed(std::move(moves));
        return;
    }
    const std::size_t bytes = bytes_beside_store() + store_.bytes();
    budget.check_memory(bytes);
    result_.bytes = bytes;
    if (result_.expanded == depth_end_) descend();
}

std::size_t BreadthFirst::bytes_beside_store() const {
    std::size_t bytes = workers_.size() * world_.bytes();
    for (const Task& task : tasks_) bytes += task.shipment.bytes();
    return bytes;
}

void BreadthFirst::run_batch(std::size_t states, Budget& budget) {
    Task& task = tasks_.front();
    task.size = states;
    expand(result_.expanded, task, workers_.front(), budget);
    store_.insert(task.shipment, 0);
    finish(task);
}

void BreadthFirst::run_round(std::size_t states, std::size_t threads, Budget& budget) {
    const std::size_t first = result_.expanded;
    const std::size_t batches = (states + batch_states - 1) / batch_states;
    const Seconds end = batches > 1 ? budget.elapsed() + longest_round : Seconds{};
    const auto task_of = [&](std::size_t batch) -> Task& { return tasks_[batch % tasks_.size()]; };
    const auto make = [&](std::size_t batch, std::size_t thread) {
        Task& task = task_of(batch);
        task.size = std::min(batch_states, states - batch * batch_states);
        expand(first + batch * batch_states, task, workers_[thread],
               thread == 0 ? budget : workers_[thread].budget);
        return !task.win && batch + 1 < batches && budget.elapsed() < end;
    };
    const auto take = [&](std::size_t batch, std::size_t shard) {
        store_.insert(task_of(batch).shipment, shard);
    };

    const std::span others = std::span(workers_).subspan(1);
    const std::uint64_t spent = budget.spent();
    for (Worker& worker : others) worker.budget = budget;
    run_pipeline({.items = batches,
                  .takers = store_.shards(),
                  .threads = threads,
                  .window = tasks_.size(),
                  .make = std::ref(make),
                  .take = std::ref(take),
                  .finish = [&](std::size_t batch) { finish(task_of(batch)); }});
    for (const Worker& worker : others) budget.spend(worker.budget.spent() - spent);
}

void BreadthFirst::expand(std::size_t first, Task& task, Worker& worker, Budget& budget) const {
    store_.gather(first, task.size, worker.states);
    (worker.fork ? *worker.fork : world_).expand(worker.states, worker.successors, budget);
    task.win = sift(worker.successors);
    task.cut = worker.successors.cut;
    if (task.win) worker.successors.clear();
    store_.pack(worker.successors, first, task.shipment, worker.scratch);
}

void BreadthFirst::finish(const Task& task) {
    if (win_) return;
    result_.expanded += task.size;
    result_.states += store_.number(task.shipment);
    if (task.cut) cut_ = task.cut;
    if (task.win) win_ = {task.shipment.first_parent + task.win->parent, task.win->move};
}

void BreadthFirst::descend() {
    ++depth_;
    if (!cut_) result_.none_within = depth_;
    store_.publish();
    depth_end_ = result_.states;
    if (result_.expanded == depth_end_ || depth_ == world_.info().move_limit) exhaust();
}

}  // namespace rulewright
