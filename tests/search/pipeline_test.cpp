#include "search/pipeline.hpp"

#include <atomic>
#include <numeric>

#include "tests/support/catch.hpp"

namespace rulewright::testing {

TEST_CASE("each taker of a pipeline gets every item in order, before its buffer is used again") {
    const std::size_t threads = GENERATE(1U, 2U, 5U);
    const std::size_t last_wanted = GENERATE(0U, 700U, 5000U);
    std::vector<std::size_t> buffers(4);
    std::vector<std::vector<std::size_t>> taken(5);
    std::vector<std::size_t> finished;
    std::atomic<std::size_t> made = 0;
    run_pipeline({.items = 2000,
                  .takers = taken.size(),
                  .threads = threads,
                  .window = buffers.size(),
                  .make =
                      [&](std::size_t item, std::size_t) {
                          buffers[item % 4] = item;
                          ++made;
                          return item < last_wanted;
                      },
                  .take = [&](std::size_t item,
                              std::size_t taker) { taken[taker].push_back(buffers[item % 4]); },
                  .finish = [&](std::size_t item) { finished.push_back(buffers[item % 4]); }});

    const std::size_t least = std::min<std::size_t>(last_wanted + 1, 2000);
    CHECK(made >= least);
    CHECK(made < least + buffers.size());
    std::vector<std::size_t> in_order(made);
    std::iota(in_order.begin(), in_order.end(), 0);
    CHECK(finished == in_order);
    for (const auto& items : taken) CHECK(items == in_order);
}

TEST_CASE("an exception at any stage ends a pipeline") {
    const int stage = GENERATE(0, 1, 2);
    const auto fail = [&](int at, std::size_t item) {
        if (at == stage && item == 300) throw std::domain_error("failed");
        return true;
    };
    CHECK_THROWS_AS(
        run_pipeline({.items = 1000,
                      .takers = 2,
                      .threads = 2,
                      .window = 4,
                      .make = [&](std::size_t item, std::size_t) { return fail(0, item); },
                      .take = [&](std::size_t item, std::size_t) { fail(1, item); },
                      .finish = [&](std::size_t item) { fail(2, item); }}),
        std::domain_error);
}

}  // namespace rulewright::testing
