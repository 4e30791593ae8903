#include "search/pipeline.hpp"

#include <oneapi/tbb/spin_mutex.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

#include "search/machine.hpp"

namespace rulewright {
namespace {

class PipelineRun {
public:
    explicit PipelineRun(const Pipeline& pipeline)
        : pipeline_(pipeline),
          end_(pipeline.items),
          takers_(pipeline.takers),
          takers_left_(pipeline.window) {}

    /// Any one thread can do it all, so it is no harm if the others come late or never.
    void work(std::size_t thread) {
        try {
            Lock lock(mutex_);
            while (!failed_) {
                if (take(thread, lock) || make(thread, lock) || help(lock)) continue;
                if (takers_[thread].next == end_) return;
                lock.unlock();
                std::this_thread::yield();
                lock.lock();
            }
        } catch (...) {
            failed_ = true;
            throw;
        }
    }

private:
    /// A core that sleeps on a lock takes longer to wake than an item takes to make.
    using Lock = std::unique_lock<tbb::spin_mutex>;

    struct Taker {
        std::size_t next = 0;
        bool busy = false;
    };

    bool make(std::size_t thread, Lock& lock) {
        if (begun_ == end_ || begun_ == finished_ + pipeline_.window) return false;
        const std::size_t item = begun_++;
        lock.unlock();
        const bool more = pipeline_.make(item, thread);
        lock.lock();
        takers_left_[item % pipeline_.window] = takers_.size();
        if (!more) end_ = begun_;
        return true;
    }

    bool take(std::size_t number, Lock& lock) {
        Taker& taker = takers_[number];
        const std::size_t item = taker.next;
        std::size_t& left = takers_left_[item % pipeline_.window];
        if (taker.busy || item == begun_ || left == 0) return false;
        taker.busy = true;
        lock.unlock();
        pipeline_.take(item, number);
        lock.lock();
        if (--left == 0) {
            lock.unlock();
            pipeline_.finish(item);
            lock.lock();
            ++finished_;
        }
        taker = {item + 1, false};
        return true;
    }

    bool help(Lock& lock) {
        for (std::size_t number = 0; number < takers_.size(); ++number) {
            if (take(number, lock)) return true;
        }
        return false;
    }

    const Pipeline& pipeline_;
    tbb::spin_mutex mutex_;
    std::atomic<bool> failed_ = false;
    std::size_t begun_ = 0;
    std::size_t finished_ = 0;
    std::size_t end_;
    std::vector<Taker> takers_;
    /// For each buffer. Zero until its item is made.
    std::vector<std::size_t> takers_left_;
};

}  // namespace

void run_pipeline(const Pipeline& pipeline) {
    PipelineRun run(pipeline);
    run_team(pipeline.threads, [&](std::size_t thread) { run.work(thread); });
}

}  // namespace rulewright
