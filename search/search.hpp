#pragma once

#include <functional>
#include <optional>
#include <string>

#include "interpreter/world.hpp"

namespace rulewright {

enum class Algorithm {
    Auto,          ///< a portfolio of the others' ideas, then shortening
    BreadthFirst,  ///< shortest solutions
    BestFirst,     ///< Lim and Harrell's greedy search
    AStar,
    Mcts,
    Push,  ///< push by push, for plain Sokoban rules; only through `solve`
};

enum class Status { Solved, Unsolvable, Unknown };

struct SearchProgress {
    std::uint64_t expanded = 0;
    std::uint64_t states = 0;
    std::optional<std::size_t> none_within;
};

struct SearchOptions {
    Algorithm algorithm = Algorithm::Auto;
    /// With one thread and no limit on time, a search repeats exactly.
    unsigned threads = 1;
    /// How much A* trusts its estimate.
    double weight = 1;
    /// Whether `Auto` spends more work on shortening what it finds.
    bool shorten = true;
    /// Whether `Push` must prove that no solution has fewer pushes.
    bool fewest_pushes = false;
    std::string seed = "0";
    /// Called often, by one thread at a time.
    std::function<void(const SearchProgress&)> on_progress;
};

struct SearchResult {
    Status status = Status::Unknown;
    Moves moves;
    /// Proved: no solution has fewer moves.
    bool shortest = false;
    /// Why the status is `Unknown`.
    std::optional<Limit> limit;
    /// Proved: no solution has this many moves or fewer.
    std::optional<std::size_t> none_within;
    /// States whose moves were all tried.
    std::uint64_t expanded = 0;
    std::uint64_t states = 0;
    /// The most memory that the search held for its states.
    std::size_t bytes = 0;
    /// From `solve`, for a pushing puzzle: the moves with pushes in upper case, and whether it is
    /// proved that no solution has fewer pushes.
    std::optional<std::string> lurd;
    bool fewest_pushes = false;
};

/// A limit gives `Unknown` rather than an exception. The moves have not been replayed: `solve`
/// does that.
[[nodiscard]] SearchResult search(World& world, const SearchOptions& options, Budget& budget);

}  // namespace rulewright
