#pragma once

#include "grammar/sokoban/lines.hpp"

namespace rulewright::sokoban {

/// The lines of each board, faulty boards included. Warns of a drawing that it takes for no board.
[[nodiscard]] std::vector<Lines> find_boards(Lines lines, Diagnostics& warnings);

}  // namespace rulewright::sokoban
