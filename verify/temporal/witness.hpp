#pragma once

#include "verify/temporal/product.hpp"

namespace rulewright::temporal {

/// A play that satisfies a formula.
struct Witness {
    Moves moves;
    /// Played for ever after `moves`. If empty, the play has ended or may go on in any way.
    Moves loop;
    bool shortest = false;

    [[nodiscard]] std::size_t length() const { return moves.size() + loop.size(); }
};

struct WitnessSearch {
    std::int64_t precision = 1;
    std::function<void(std::uint64_t)> on_progress;
    /// Kept up to date, so that it can be read after a limit.
    std::uint64_t states = 0;
};

/// Finds a satisfying play of `product_of`. An empty result proves that there is none. Throws
/// `LimitReached`.
[[nodiscard]] std::optional<Witness> find_witness(const Query& query, WitnessSearch& search,
                                                  Budget& budget);

}  // namespace rulewright::temporal
