#pragma once

#include <string>
#include <string_view>

#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

/// The text, which parses to `original`, with the least edit that makes it parse to `revised`.
/// Comments, order, spacing and letter case stay. In the rare file where editing whole lines cannot
/// do that, the tree is printed afresh.
[[nodiscard]] std::string revise(std::string_view text, const syntax::Tree& original,
                                 const syntax::Tree& revised);

}  // namespace rulewright::puzzlescript
