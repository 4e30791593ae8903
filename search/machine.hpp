#pragma once

#include <cstddef>
#include <functional>

namespace rulewright {

/// The least of the machine's memory, its container's limit and the process's own.
[[nodiscard]] std::size_t available_memory();

/// How many threads can run at once: the cores that the process may use, or its container's quota
/// of processor time, rounded up, if that is less.
[[nodiscard]] unsigned available_threads();

/// As many of the threads wanted as can run at once. Memory is to be shared out among these, since
/// the share of a thread that never runs would be lost.
[[nodiscard]] unsigned usable_threads(unsigned wanted);

/// Calls `job(0)` to `job(size - 1)` side by side. From call to call a number stays on one thread
/// where it can, and so do its data in that core's caches.
void run_team(std::size_t size, const std::function<void(std::size_t)>& job);

/// Calls `job(0)` to `job(count - 1)` on up to `threads` threads, starting them in order. The
/// first exception comes out once the jobs under way have ended.
void run_parallel(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job);

}  // namespace rulewright
