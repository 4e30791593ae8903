#pragma once

#include "interpreter/puzzlescript/decoration/reduction.hpp"

namespace rulewright::puzzlescript {

/// The word widths that this processor can run, narrowest first.
[[nodiscard]] std::vector<Engine> lane_engines();

/// A World that starts where the level stands and steps up to 512 boards at once. Throws
/// `InputError` if the options ask for a width that the processor lacks, and `LimitReached`.
[[nodiscard]] std::unique_ptr<World> make_lane_world(const decoration::ReducedLevel& reduced,
                                                     bool won, const WorldOptions& options,
                                                     const Budget& budget);

}  // namespace rulewright::puzzlescript
