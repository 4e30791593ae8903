#pragma once

#include "search/push/freezing.hpp"
#include "search/push/regions.hpp"

namespace rulewright::push {

/// Proves corrals lost by a small search of their own. It keeps only the boxes about one corral,
/// and lets each vanish once it is pushed clear. If even then they cannot all vanish or reach
/// goals, the whole arrangement is lost.
class CorralDeadlocks {
public:
    explicit CorralDeadlocks(const Problem& problem);

    /// Tries the corrals beside the box that has just moved.
    [[nodiscard]] bool is_fatal(const Marks& blocked, const Regions& regions, Spot box, Spot player,
                                Budget& budget);

private:
    /// The boxes about the region. Marks it and them in `zone_`.
    Arrangement isolate(const Marks& blocked, std::span<const Spot> region, Spot player);
    bool is_lost(Arrangement start, Budget& budget);
    void drop_cleared_boxes(Arrangement& arrangement, Budget& budget);

    const Problem& problem_;
    Freezing freezing_;
    Regions regions_;
    Marks zone_;
    Marks blocked_;
};

}  // namespace rulewright::push
