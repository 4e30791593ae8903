#pragma once

#include <cstddef>
#include <functional>

namespace rulewright {

/// Numbered items, each made by any thread and then taken, in order, by each of several takers.
/// Thread n is taker n first of all and makes items when it has none to take, so a slow taker makes
/// fewer, and no thread waits for another until the items run out.
struct Pipeline {
    std::size_t items = 0;
    std::size_t takers = 1;
    /// At most `takers`.
    std::size_t threads = 1;
    /// The most items under way, so that item n can use the buffer `n % window`.
    std::size_t window = 1;

    /// Returns whether to begin any more.
    std::function<bool(std::size_t item, std::size_t thread)> make;
    std::function<void(std::size_t item, std::size_t taker)> take;
    /// Called once all have taken the item: in order, and on one thread at a time.
    std::function<void(std::size_t item)> finish;
};

/// The first exception comes out once the calls under way have ended.
void run_pipeline(const Pipeline& pipeline);

}  // namespace rulewright
