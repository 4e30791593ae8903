#include "search/machine.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <fstream>
#include <future>
#include <string>
#include <vector>

namespace rulewright {

std::size_t available_memory() {
    auto least = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    const auto lower_to = [&](const std::filesystem::path& file) {
        std::size_t bytes = 0;
        if (std::ifstream(file) >> bytes) least = std::min(least, bytes);
    };
    lower_to("/sys/fs/cgroup/memory/memory.limit_in_bytes");
    lower_to("/sys/fs/cgroup/memory.max");
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        // Version 2 of control groups, or version 1.
        const bool unified = line.starts_with("0::/");
        if (!unified && line.find(":memory:/") == std::string::npos) continue;
        for (std::filesystem::path group = line.substr(line.find(":/") + 2); !group.empty();
             group = group.parent_path()) {
            lower_to(unified ? "/sys/fs/cgroup" / group / "memory.max"
                             : "/sys/fs/cgroup/memory" / group / "memory.limit_in_bytes");
        }
    }
    rlimit address_space{};
    if (getrlimit(RLIMIT_AS, &address_space) == 0) {
        least = std::min<std::size_t>(least, address_space.rlim_cur);
    }
    return least;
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
