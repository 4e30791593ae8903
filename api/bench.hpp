#pragma once

#include <string>
#include <vector>

#include "api/result.hpp"

namespace rulewright::api {

struct EngineSpeed {
    struct Rate {
        std::string game;
        double states_per_second = 0;
    };

    std::string engine;
    /// States found in a fixed number of breadth-first expansions of each game's first level. It is
    /// the same on every engine and machine, and changes only when behaviour does.
    std::uint64_t nodes = 0;
    /// States expanded a second on one thread, for each game, and their geometric mean.
    std::vector<Rate> rates;
    double mean = 1;
};

struct BenchOptions {
    /// The time is for each game on each engine, and by default half a second.
    Limits limits;
    std::function<void(const EngineSpeed&)> on_engine;
};

struct BenchResult : CallResult {
    std::vector<EngineSpeed> engines;
};

/// Measures each engine that this processor has on a fixed workload. Throws `LimitReached` if it
/// is interrupted.
[[nodiscard]] BenchResult bench(const BenchOptions& options = {});

[[nodiscard]] Json json_of(const EngineSpeed& speed);
[[nodiscard]] std::vector<Json> json_lines(const BenchResult& result);

}  // namespace rulewright::api
