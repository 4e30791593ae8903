#pragma once

#include "interpreter/puzzlescript/plain/engine.hpp"

namespace rulewright::puzzlescript {

/// The word widths that this processor can run, narrowest first.
[[nodiscard]] std::vector<Engine> lane_engines();

/// A World that starts where the engine stands and steps up to 512 boards at once. Throws
/// `InputError` if the options ask for a width that the processor lacks.
[[nodiscard]] std::unique_ptr<World> make_lane_world(std::shared_ptr<const Program> program,
                                                     const PlainEngine& engine,
                                                     const WorldOptions& options,
                                                     const Budget& budget);

}  // namespace rulewright::puzzlescript
