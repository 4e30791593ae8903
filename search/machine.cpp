#include "search/machine.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <vector>

#include "search/container.hpp"

namespace rulewright {

std::size_t available_memory() {
    auto least = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    least = std::min(least, container_limits().memory.value_or(least));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit own{};
        if (getrlimit(resource, &own) == 0) least = std::min<std::size_t>(least, own.rlim_cur);
    }
    return least;
}

unsigned available_threads() {
    static const unsigned threads = [] {
        const double cores = tbb::info::default_concurrency();
        const double quota = container_limits().cores.value_or(cores);
        return static_cast<unsigned>(std::ceil(std::min(cores, quota)));
    }();
    return threads;
}

unsigned usable_threads(unsigned wanted) {
    return std::clamp(wanted, 1U, available_threads());
}

void run_team(std::size_t size, const std::function<void(std::size_t)>& job) {
    if (size == 1) {
        job(0);
        return;
    }
#ifdef RULEWRIGHT_THREAD_SANITIZER
    // Debian's TBB is not instrumented, so the sanitizer would take each hand-over for a race.
    std::vector<std::future<void>> running;
    while (running.size() < size)
        running.push_back(std::async(std::launch::async, job, running.size()));
    for (std::future<void>& member : running) member.get();
#else
    // Isolated, so that a thread that waits here takes up no long job of an outer loop.
    tbb::this_task_arena::isolate([&] {
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(std::size_t{0}, size, job, tbb::static_partitioner(), context);
    });
#endif
}

void run_parallel(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t)>& job) {
    std::atomic<std::size_t> next = 0;
    run_team(std::min<std::size_t>(count, std::max(threads, 1U)), [&](std::size_t /*member*/) {
        try {
            for (std::size_t taken = next++; taken < count; taken = next++) job(taken);
        } catch (...) {
            next = count;
            throw;
        }
    });
}

}  // namespace rulewright
