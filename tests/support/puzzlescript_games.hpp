#pragma once

#include <memory>
#include <string>

#include "interpreter/game.hpp"
#include "interpreter/random.hpp"

namespace rulewright::testing {

/// The parts of a small game that a test cares about. Levels may use `.`, `#` wall, `p` player,
/// `*` crate, `o` target, `@` crate on target, `+` player on target, and `a`, `b` and `c`, which
/// are objects on a layer above.
struct Sketch {
    std::string rules;
    std::string level;
    std::string win;
    std::string prelude;
};

std::string sketch_text(const Sketch& sketch);

/// Throws if the game is refused.
std::shared_ptr<const Game> load_text(const std::string& text);
std::shared_ptr<const Game> load_sketch(const Sketch& sketch);

/// Rules that no person would write, from the whole language. Some do not compile.
Sketch random_sketch(Random& random);

}  // namespace rulewright::testing
