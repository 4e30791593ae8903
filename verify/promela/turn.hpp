#pragma once

#include "verify/promela/code.hpp"

namespace rulewright::promela {

[[nodiscard]] std::size_t board_arrays(const puzzlescript::Program& program);

/// Plays the move in `input` with all its `again` turns, as `PlainEngine` does.
void write_move(Code& code, const puzzlescript::Program& program);

}  // namespace rulewright::promela
