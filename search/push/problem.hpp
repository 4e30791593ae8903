#pragma once

#include "interpreter/budget.hpp"
#include "search/push/cuts.hpp"

namespace rulewright::push {

using Distance = std::uint16_t;

inline constexpr Distance no_route = 0xFFFF;

/// A floor to be solved in one direction: by pushing the boxes to the goals, or by pulling them
/// from the goals to where they started. Either way boxes go from origins to targets, so the
/// searches are written once. It holds what never changes in a search, such as a lone box's
/// distances.
class Problem {
public:
    /// Pulling needs as many boxes as goals. Throws `LimitReached`.
    Problem(const Floor& floor, Way way, Budget& budget);

    [[nodiscard]] const Floor& floor() const { return floor_; }
    [[nodiscard]] Way way() const { return way_; }
    [[nodiscard]] const std::vector<Spot>& origins() const;
    [[nodiscard]] const std::vector<Spot>& targets() const;
    [[nodiscard]] bool is_target(Spot spot) const { return is_target_[spot] != 0; }
    [[nodiscard]] bool needs_every_box() const { return origins().size() <= targets().size(); }
    [[nodiscard]] bool needs_every_target() const { return targets().size() <= origins().size(); }
    /// The spots where a box may stand. From the others no target can be reached.
    [[nodiscard]] const Marks& live() const { return live_; }

    /// Where the search begins. Pulling may begin in any region that the last push could leave.
    /// Pushing on a floor that starts won begins after each push that disturbs it.
    [[nodiscard]] std::vector<Arrangement> roots() const;

    /// The larger of the numbers of boxes and targets.
    [[nodiscard]] std::size_t width() const { return width_; }
    /// `width` distances: the fewest shifts to each target, then zeros that stand for spare boxes
    /// staying where they are. Only moving this box changes them, since the player cannot cross it.
    [[nodiscard]] const Distance* distances(Spot box, Spot player) const;
    /// Zeros, for the box that a spare target does without.
    [[nodiscard]] const Distance* no_box() const { return distances_.data(); }

    [[nodiscard]] std::size_t bytes() const { return distances_.size() * sizeof(Distance); }

private:
    [[nodiscard]] std::size_t row(Spot box, std::size_t side) const {
        return (std::size_t{box} * 4 + side) * width_;
    }

    const Floor& floor_;
    Way way_;
    std::size_t width_;
    Cuts cuts_;
    Marks is_target_;
    Marks live_;
    std::vector<Distance> distances_;
};

}  // namespace rulewright::push
