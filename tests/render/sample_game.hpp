#pragma once

#include "interpreter/load.hpp"

namespace rulewright::testing {

/// A ball that rolls, an `again` turn a cell, when it is pushed. `header` and `levels` are
/// PuzzleScript. The player is blue, the ball red and the floor black.
inline std::shared_ptr<const Game> rolling_game(const std::string& levels = "pb..o",
                                                const std::string& header = "title Rolling") {
    const Loaded loaded = load(decode_source("rolling.txt", header + R"(

OBJECTS

Background
#000000

Target
#00ff00

Player
#0000ff

Ball
#ff0000

Rolling
#ff0000

LEGEND

. = Background
o = Target
p = Player
b = Ball

SOUNDS

COLLISIONLAYERS

Background
Target
Player, Ball, Rolling

RULES

right [ stationary Rolling ] -> [ > Rolling ] again
right [ > Player | Ball ] -> [ Player | Rolling ] again
late [ Rolling Target ] -> [ Ball Target ] message In! </script><b>"it's" home</b>

WINCONDITIONS

all Target on Ball

LEVELS

)" + levels + "\n"));
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return loaded.game;
}

}  // namespace rulewright::testing
