#pragma once

#include "evolve/levels/levels.hpp"

/// What is made of the options of `evolve_levels` before a run and after it.
namespace rulewright::evolve {

/// Throws `InputError` for options that cannot be met.
void check_options(const LevelOptions& options, const Anatomy& anatomy, const Limits& limits);

[[nodiscard]] Settings settings_of(const GridGame& game, const LevelOptions& options);

/// What the user should know of a run that did not do all that was asked. Mostly empty.
[[nodiscard]] std::string caveat_about(const Evolved& evolved, const LevelOptions& options);

}  // namespace rulewright::evolve
