#pragma once

#include <functional>
#include <optional>

#include "generate/dungeon/survey.hpp"
#include "interpreter/random.hpp"

namespace rulewright::dungeon {

struct GrowOptions {
    std::size_t rooms = 14;
    /// Each has a lock of its own.
    std::size_t keys = 3;
    std::size_t one_way_doors = 2;
    /// Any but `Unknown`.
    Viability viability = Viability::Viable;
    /// The grid that the rooms lie on. If empty, a square with room to spare.
    std::optional<Size> grid;
};

struct GrownMap {
    Map map;
    Survey survey;
};

/// A map that is proved to be of the class asked for. Throws `InputError` if plainly there is no
/// such map, and `LimitReached`: with `Limit::Incomplete` after many tries that all failed.
[[nodiscard]] GrownMap grow_map(const GrowOptions& options, Random random, Budget& budget);

/// Hands `keep` one map after another, the same ones with any number of threads. Returns the limit
/// that stopped it short of `count`, if any, which `keep` may throw too. Throws `InputError`.
[[nodiscard]] std::optional<Limit> grow_maps(const GrowOptions& options, std::size_t count,
                                             Random random, unsigned threads, const Budget& budget,
                                             const std::function<void(const GrownMap&)>& keep);

}  // namespace rulewright::dungeon
