#pragma once

#include "search/push/corral_deadlocks.hpp"
#include "search/push/corrals.hpp"
#include "search/push/matching.hpp"
#include "search/push/plan.hpp"
#include "search/push/preferences.hpp"
#include "search/push/routes.hpp"

namespace rulewright::push {

/// How far an arrangement is from done. Less is better, and the earlier counts for more.
struct Features {
    /// See `Plan::Packing`.
    std::int16_t stranded = 0;
    std::int16_t unpacked = 0;
    /// The parts into which the boxes divide the floor.
    std::int16_t regions = 0;
    /// The sum of `Adviser::crowding_at` as the boxes are put down, in any order.
    std::int16_t crowding = 0;
    /// See `Plan::hindrance`.
    std::int16_t hindrance = 0;
    /// The `Matching` bound.
    int distance = 0;

    auto operator<=>(const Features&) const = default;
};

/// One box taken any distance.
struct MacroMove {
    Spot from = wall;
    Spot to = wall;
    Spot player = wall;
    bool advised = false;
    Features after;
};

/// Lists the moves from an arrangement, and picks out the best at each kind of progress.
class Adviser {
public:
    Adviser(const Problem& problem, Preferences preferences, Budget& budget);

    /// Sets the arrangement that the other calls are about, and moves its player to the least spot
    /// of their region.
    void look_at(Arrangement& arrangement, Budget& budget);
    /// Whether the box that has just moved has provably made the arrangement unsolvable.
    [[nodiscard]] bool is_deadlocked(Spot moved, Budget& budget);
    /// The advised ones, then the rest, best first. None if the arrangement is lost.
    std::span<const MacroMove> moves(Budget& budget);

    /// Of the arrangement itself, after `moves`.
    [[nodiscard]] const Features& features() const { return features_; }
    [[nodiscard]] std::size_t bytes() const { return plan_.bytes(); }

private:
    [[nodiscard]] int crowding_at(Spot spot) const;
    void add_moves(std::size_t box, Budget& budget);
    void advise(Budget& budget);
    [[nodiscard]] bool leads_to_deadlock(const MacroMove& move, Budget& budget);

    const Problem& problem_;
    Preferences preferences_;
    Plan plan_;
    Matching matching_;
    Freezing freezing_;
    Corrals corrals_;
    CorralDeadlocks corral_deadlocks_;
    Routes routes_;
    Regions regions_;
    Regions regions_after_;

    Arrangement now_;
    Marks blocked_;
    Features features_;
    std::vector<MacroMove> moves_;
};

}  // namespace rulewright::push
