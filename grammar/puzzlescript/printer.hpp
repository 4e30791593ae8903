#pragma once

#include <string>

#include "grammar/puzzlescript/syntax.hpp"

namespace rulewright::puzzlescript {

/// Parsing the text gives an equal tree.
[[nodiscard]] std::string print(const syntax::Tree& tree);

/// Each of these leaves out its last newline.
[[nodiscard]] std::string print(const syntax::Setting& setting);
[[nodiscard]] std::string print(const syntax::Object& object);
[[nodiscard]] std::string print(const syntax::LegendEntry& entry);
[[nodiscard]] std::string print(const syntax::Layer& layer);
[[nodiscard]] std::string print(const syntax::Screen& screen);
[[nodiscard]] std::string print(const syntax::Statement& statement);
[[nodiscard]] std::string print(const syntax::WinCondition& condition);

}  // namespace rulewright::puzzlescript
