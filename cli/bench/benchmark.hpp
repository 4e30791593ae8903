#pragma once

#include <span>
#include <vector>

#include "interpreter/game.hpp"

namespace rulewright::cli {

struct EngineSpeed {
    /// States found in a fixed number of breadth-first expansions of each game's first level. It is
    /// the same on every engine and machine, and changes only when behaviour does.
    std::uint64_t nodes = 0;
    /// States expanded a second on one thread, for each game.
    std::vector<double> rates;
};

/// `limits` bounds the timed search of each game.
[[nodiscard]] EngineSpeed measure_engine(std::span<const std::unique_ptr<GridGame>> games,
                                         Engine engine, const Limits& limits);

/// Our own games, each with one level that is too large to search to its end.
[[nodiscard]] std::vector<std::unique_ptr<GridGame>> benchmark_games();

}  // namespace rulewright::cli
