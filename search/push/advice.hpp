#pragma once

#include "search/push/corrals.hpp"
#include "search/push/matching.hpp"
#include "search/push/plan.hpp"
#include "search/push/routes.hpp"
#include "search/push/style.hpp"
#include "search/push/traps.hpp"

namespace rulewright::push {

/// How far an arrangement is from done. Less is better, and the earlier counts for more.
struct Features {
    std::int16_t stranded = 0;
    std::int16_t unpacked = 0;
    std::int16_t regions = 0;
    /// The sum of `Adviser::crowding_at` as the boxes are put down, in any order.
    std::int16_t crowding = 0;
    std::int16_t hindrance = 0;
    int distance = 0;

    auto operator<=>(const Features&) const = default;
};

/// One box taken any distance.
struct Haul {
    Spot from = wall;
    Spot to = wall;
    Spot player = wall;
    bool advised = false;
    Features after;
};

/// Lists the hauls from an arrangement, and picks out the best at each kind of progress.
class Adviser {
public:
    Adviser(const Course& course, Style style, Budget& budget);

    /// Turns to an arrangement, and moves its player to the least spot of their region.
    void look_at(Arrangement& arrangement, Budget& budget);
    /// Whether the box that has just moved has provably lost it.
    [[nodiscard]] bool is_trapped(Spot moved, Budget& budget);
    /// The advised ones, then the rest, best first. None if the arrangement is lost.
    std::span<const Haul> hauls(Budget& budget);

    /// Of the arrangement itself, after `hauls`.
    [[nodiscard]] const Features& features() const { return features_; }
    [[nodiscard]] std::size_t bytes() const { return plan_.bytes(); }

private:
    [[nodiscard]] int crowding_at(Spot spot) const;
    void add_hauls(std::size_t box, Budget& budget);
    void advise(Budget& budget);
    [[nodiscard]] bool is_trap(const Haul& haul, Budget& budget);

    const Course& course_;
    Style style_;
    Plan plan_;
    Matching matching_;
    Freezing freezing_;
    Corrals corrals_;
    Traps traps_;
    Routes routes_;
    Regions regions_;
    Regions regions_after_;

    Arrangement now_;
    Marks blocked_;
    Features features_;
    std::vector<Haul> hauls_;
};

}  // namespace rulewright::push
