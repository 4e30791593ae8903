#pragma once

#include "interpreter/puzzlescript/plain/engine.hpp"

namespace rulewright::puzzlescript {

/// A World that starts where the engine stands and steps one board at a time. It is the yardstick
/// for the lane engine, in tests and in `bench`.
[[nodiscard]] std::unique_ptr<World> make_plain_world(const PlainEngine& engine,
                                                      const WorldOptions& options);

}  // namespace rulewright::puzzlescript
