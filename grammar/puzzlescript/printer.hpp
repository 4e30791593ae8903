#pragma once

#include <string>

#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

/// Parsing the text gives an equal tree.
[[nodiscard]] std::string print(const syntax::Tree& tree);

/// One line, without its newline.
[[nodiscard]] std::string print(const syntax::Statement& statement);
[[nodiscard]] std::string print(const syntax::WinCondition& condition);

}  // namespace rulewright::puzzlescript
