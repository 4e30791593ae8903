#pragma once

#include "interpreter/puzzlescript/anatomy/corrections.hpp"

namespace rulewright::puzzlescript {

/// The anatomy of a game with this tree and program. `text` is its file, or empty.
[[nodiscard]] Anatomy analyse(const GridGame& game, std::string_view text, const syntax::Tree& tree,
                              const Program& program, const Corrections& corrections);

}  // namespace rulewright::puzzlescript
